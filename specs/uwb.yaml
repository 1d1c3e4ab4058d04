# The shortest horn for the UWB band whose beam is 40 degrees wide at mid-band.
format_version: 1
name: Shortest UWB horn with a 40 degree beam
band: 3.1-10.6 GHz
feed: {impedance: 50 ohm, gap: 1.6 mm, length: 10 mm}
require:
  return_loss: {min: 10 dB}
  back_lobe: {max: -12 dB}
  beamwidth_h: {target: 40 deg, tolerance: 4 deg, at: 7 GHz}
  width: {max: 130 mm}
  height: {max: 130 mm}
search:
  length: 30-150 mm
  flare_angle: 15-80 deg
objectives:
  - minimize: length
  - maximize: return_loss
