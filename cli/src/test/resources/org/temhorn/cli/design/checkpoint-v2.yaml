name: Sample run with a connector
band: 3-6 GHz
feed: {connector: sma}
require: {return_loss: {min: 8 dB}}
search: {length: 30-60 mm, population: 12, generations: 10}
objectives: [minimize: length]
