// A TEM horn for Gmsh, in millimetres, as joined sheets of no thickness.
// x runs across the width, y across the gap and z along the boresight.
//
//   gmsh -2 horn.geo [-setnumber size MM]
//
// The band is 3.1 to 10.6 GHz, and the port has 50 ohm. A group named like
// upper_68_ohm is a sheet of that resistance per square; all else but the port is metal.

SetFactory("OpenCASCADE");

// A tenth of the shortest wavelength
If (!Exists(size))
  size = 29.9792458 / 10.6;
EndIf

// Makes the surfaces sheet[] from rows[], which holds z, y and width for each row.
Macro Sheet
  sheet[] = {};
  For i In {0 : #rows[] - 6 : 3}
    p = newp; c = newc;
    Point(p) = {-rows[i + 2] / 2, rows[i + 1], rows[i]};
    Point(p + 1) = {rows[i + 2] / 2, rows[i + 1], rows[i]};
    Point(p + 2) = {rows[i + 5] / 2, rows[i + 4], rows[i + 3]};
    Point(p + 3) = {-rows[i + 5] / 2, rows[i + 4], rows[i + 3]};
    For k In {0 : 3}
      Line(c + k) = {p + k, p + (k + 1) % 4};
    EndFor
    loop = newll; Curve Loop(loop) = {c : c + 3};
    s = news; Plane Surface(s) = {loop};
    sheet[] += s;
  EndFor
Return

// Takes a disc of this radius out of sheet[], where a through connector's axis has this level.
Macro Pierce
  v = newv; Cylinder(v) = {0, level - radius / 10, face_z, 0, radius / 5, 0, radius};
  sheet[] = BooleanDifference{ Surface{sheet[]}; Delete; }{ Volume{v}; Delete; };
Return

// Makes the surface ring, between the radii inner and outer, in the plane z = 0.
Macro Ring
  ring = news; Disk(ring) = {0, 0, 0, outer};
  hole = news; Disk(hole) = {0, 0, 0, inner};
  left[] = BooleanDifference{ Surface{ring}; Delete; }{ Surface{hole}; Delete; };
  ring = left[0];
Return

// Makes the surface tube of this radius, from z = 0 to z = reach.
Macro Tube
  c = newc; Circle(c) = {0, 0, 0, radius};
  swept[] = Extrude {0, 0, reach} { Curve{c}; };
  tube = swept[1];
Return

upper[] = {}; lower[] = {}; films[] = {}; pins[] = {};
face_y = -1.138002;
face_z = -19.87912;
tip_y = 1.138002;
tip_z = -19.87912;
pin = 1.27;
dielectric = 4.1;
body = 6.35;
flange = 9.5;
cable = 30;

rows[] = {
  -22.030504, 1.138002, 5.80614,
  -14.79912, 1.138002, 9.592281,
  -7.39956, 1.138002, 10.760645,
  0, 1.138002, 13.837266,
  2.564336, 1.633521, 19.641375,
  5.117756, 2.186843, 25.328431,
  7.660675, 2.79069, 29.347648,
  10.195901, 3.429222, 30.771301,
  12.723879, 4.098785, 30.859865,
  15.237281, 4.825901, 31.512479,
  17.717618, 5.667658, 33.355921,
  20.140351, 6.67661, 35.821109,
  22.486848, 7.868395, 38.020149,
  24.755455, 9.218516, 39.626447,
  26.947642, 10.704556, 40.686521,
  29.05306, 12.327242, 41.676351,
  31.046282, 14.104894, 43.601665,
  32.896176, 16.053377, 47.627677,
  34.578831, 18.172036, 53.523323,
  36.083649, 20.444844, 59.494519,
  37.414302, 22.847034, 63.469013,
  38.585757, 25.352157, 65.629197,
  39.618723, 27.936937, 67.173799,
  40.53446, 30.583151, 69.557573,
  41.352231, 33.27777, 74.455901,
  42.088012, 36.010931, 83.937454,
  42.755387, 38.776715, 98.743178,
  43.36474, 41.569128, 118.109547
};
Call Sheet;
radius = pin / 2; level = tip_y; Call Pierce;
upper1[] = sheet[];

rows[] = {
  -24.978188, -1.138002, 17.924519,
  -14.79912, -1.138002, 17.924519,
  -7.39956, -1.138002, 19.238187,
  0, -1.138002, 14.295685,
  2.564336, -1.598063, 20.263534,
  5.117756, -2.110872, 26.096928,
  7.660675, -2.669408, 30.202391,
  10.195901, -3.258778, 31.633698,
  12.723879, -3.875419, 31.69446,
  15.237281, -4.543477, 32.337488,
  17.717618, -5.314812, 34.204258,
  20.140351, -6.236462, 36.709539,
  22.486848, -7.321082, 38.94355,
  24.755455, -8.544541, 40.573067,
  26.947642, -9.884748, 41.646967,
  29.05306, -11.340566, 42.653215,
  31.046282, -12.926345, 44.621439,
  32.896176, -14.653716, 48.744706,
  34.578831, -16.519248, 54.788301,
  36.083649, -18.505945, 60.918274,
  37.414302, -20.589517, 65.014074,
  38.585757, -22.744809, 67.261551,
  39.618723, -24.950056, 68.887909,
  40.53446, -27.188395, 71.385493,
  41.352231, -29.447831, 76.477955,
  42.088012, -31.719367, 86.300573,
  42.755387, -33.997542, 101.633033,
  43.36474, -36.277009, 121.711561
};
Call Sheet;
radius = body / 2; level = face_y; Call Pierce;
lower1[] = sheet[];

// The port is the dielectric's annulus. The connector is drawn along z, and then put in place.
inner = pin / 2; outer = dielectric / 2; Call Ring;
port = ring;
radius = body / 2; reach = -cable; Call Tube;
jacket = tube;
cap = news; Disk(cap) = {0, 0, -cable, body / 2};
radius = pin / 2; reach = tip_y - face_y; Call Tube;
tip = news; Disk(tip) = {0, 0, reach, pin / 2};
inner = dielectric / 2; outer = body / 2; Call Ring;
parts[] = {port, jacket, cap, tube, tip, ring};
Rotate {{1, 0, 0}, {0, 0, 0}, -Pi / 2} { Surface{parts[]}; }
Translate {0, face_y, face_z} { Surface{parts[]}; }
feed_size = pin / 2;
Coherence;
upper[] = {tip}; lower[] = {ring}; pins[] = {tube};

upper[] += {upper1[]};
lower[] += {lower1[]};

If (#upper[])
  Physical Surface("upper", 1) = {upper[]};
EndIf
If (#lower[])
  Physical Surface("lower", 2) = {lower[]};
EndIf
Physical Surface("port", 3) = {port};
If (#pins[])
  shield[] = Surface{:};
  shield[] -= {upper[], lower[], films[], pins[], port};
  Physical Surface("pin", 4) = {pins[]};
  Physical Surface("connector", 5) = {shield[]};
EndIf

Mesh.MeshSizeMax = size;
Mesh.MeshSizeFromCurvature = 12;
MeshSize{ PointsOf{ Surface{port}; } } = feed_size;
