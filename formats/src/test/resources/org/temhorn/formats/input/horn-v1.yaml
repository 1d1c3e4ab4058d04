format_version: 1
name: Curved horn
length: 100 mm
flare_angle: 60 deg
taper: hecken
gap_rate: 2.5
end_impedance: 250 ohm
shape: 1.5
feed:
  impedance: 60 ohm
  gap: 1.6 mm
  width: 7.6 mm
  length: 10 mm
  transition: {length: 12 mm, gap: 4.8 mm, width: 22.8 mm}
