# Radiated immunity tests from 1 to 6 GHz. The amplifier needs a VSWR of 2 at most, and every
# decibel of gain saves a fifth of its power. At 3 m, a beam 28 degrees wide lights 1.5 m.
format_version: 1
name: EMC immunity horn
band: 1-6 GHz
feed: {impedance: 50 ohm, gap: 3 mm, length: 15 mm}
require:
  vswr: {max: 2}
  beamwidth_h: {min: 28 deg}
  beamwidth_e: {min: 28 deg}
  boresight_dip: {max: 1 dB}
  width: {max: 250 mm}
  height: {max: 250 mm}
search:
  length: 100-280 mm
objectives:
  - maximize: realized_gain
  - minimize: length
