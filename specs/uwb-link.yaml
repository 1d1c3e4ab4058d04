# One end of a short point-to-point UWB link. Gain sets the range, so the weakest frequency counts.
# The pulses must keep their shape, and the beam must stay in one piece on boresight.
format_version: 1
name: UWB link horn
band: 3.1-10.6 GHz
feed: {connector: sma, length: 25 mm}
require:
  return_loss: {min: 10 dB}
  fidelity: {min: 0.98}
  squint: {max: 8 deg}
  width: {max: 120 mm}
  height: {max: 120 mm}
search:
  length: 50-150 mm
objectives:
  - maximize: realized_gain
  - minimize: length
