# temhorn analyze horn.yaml --band 3.1-10.6GHz
format_version: 2
name: Horn of rank 1
plates: plates.csv
connector:
  type: sma
  mount: through
  z: -19.8596731419 mm
  pin_diameter: 1.27 mm
  dielectric_diameter: 4.1 mm
  body_diameter: 6.35 mm
  cable: 30 mm
