# A small horn with a connector, which the trials of the installed product design.
band: 4-6 GHz
feed: {connector: sma, mount: through}
require:
  return_loss: {min: 8 dB}
search:
  length: 30-45 mm
  taper: exponential
  population: 16
  generations: 4
objectives:
  - maximize: return_loss
