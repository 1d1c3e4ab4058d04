name: Verified sample run
band: 3-4 GHz
require: {return_loss: {min: 10 dB}}
search: {length: 30-50 mm, taper: [linear, hecken], population: 12, generations: 4}
objectives: [minimize: length]
