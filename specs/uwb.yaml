# The shortest horn for the UWB band whose beam stays near 50 degrees wide from 6 to 9 GHz.
format_version: 1
name: UWB horn with a steady beam
band: 3.1-10.6 GHz
feed: {connector: sma, length: 25 mm}
require:
  return_loss: {min: 10 dB}
  back_lobe: {max: -8 dB}
  beamwidth_h: {target: 50 deg, tolerance: 10 deg, at: 6-9 GHz}
  squint: {max: 8 deg}
  width: {max: 130 mm}
  height: {max: 130 mm}
search:
  length: 25-120 mm
  flare_angle: 15-120 deg
objectives:
  - minimize: length
  - maximize: realized_gain
