# The best match over the UWB band, at the connector, from a flare that fits a 100 mm cube.
format_version: 1
name: Best-matched UWB horn in a 100 mm cube
band: 3.1-10.6 GHz
feed: {connector: sma, length: 25 mm}
require:
  width: {max: 100 mm}
  height: {max: 100 mm}
search:
  length: 40-100 mm
  flare_angle: 15-110 deg
objectives:
  - maximize: return_loss
