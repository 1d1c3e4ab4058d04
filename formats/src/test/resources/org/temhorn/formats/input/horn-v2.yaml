format_version: 2
name: Horn as built
plates: plates-v2.csv
connector:
  type: sma
  mount: through
  z: -10 mm
  pin_diameter: 1.3 mm
  dielectric_diameter: 4.2 mm
  body_diameter: 6.5 mm
  flange: 9.5 mm
  cable: 45 mm
