// The port spans the plates' first rows.
${rows}Call Sheet;
port = sheet[0];
feed_size = Min(rows[2], rows[5]) / 2;
Coherence;
