// The port is the dielectric's annulus. The connector is drawn along z, and then put in place.
inner = pin / 2; outer = dielectric / 2; Call Ring;
port = ring;
radius = body / 2; reach = -cable; Call Tube;
jacket = tube;
cap = news; Disk(cap) = {0, 0, -cable, body / 2};
radius = pin / 2; reach = tip_y - face_y; Call Tube;
tip = news; Disk(tip) = {0, 0, reach, pin / 2};
inner = dielectric / 2; outer = body / 2; Call Ring;
parts[] = {port, jacket, cap, tube, tip, ring};
Rotate {{1, 0, 0}, {0, 0, 0}, -Pi / 2} { Surface{parts[]}; }
Translate {0, face_y, face_z} { Surface{parts[]}; }
feed_size = pin / 2;
Coherence;
upper[] = {tip}; lower[] = {ring}; pins[] = {tube};
