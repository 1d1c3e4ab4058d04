# C.-N. Lin, A TEM Horn Antenna for Ultra-wideband Applications, NCTU 2004: Table 3.1, with its SMA.
# The thesis does not describe its joint. This is a plain one, with 1.5 mm of bare pin.
format_version: 2
name: Thesis horn of Table 3.1, on an SMA connector
plates: plates/table-3-1-sma.csv
connector: {type: sma, mount: end}
