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
face_y = -0.789509;
face_z = -19.859673;
tip_y = 0.789509;
tip_z = -19.859673;
pin = 1.27;
dielectric = 4.1;
body = 6.35;
flange = 9.5;
cable = 30;

rows[] = {
  -22.652842, 0.789509, 3.191476,
  -14.779673, 0.789509, 9.167137,
  -7.389837, 0.789509, 6.045397,
  0, 0.789509, 7.911028,
  1.981031, 1.393301, 12.458946,
  3.971007, 1.964107, 16.019122,
  5.947646, 2.585615, 19.581728,
  7.864698, 3.391471, 24.032836,
  9.668104, 4.459113, 28.824697,
  11.36646, 5.71639, 31.836093,
  13.040685, 7.016321, 32.659175,
  14.740462, 8.281663, 33.583808,
  16.451293, 9.53411, 37.08638,
  18.115125, 10.864228, 42.479751,
  19.685391, 12.329976, 46.994127,
  21.148706, 13.931212, 48.465147,
  22.520273, 15.636991, 48.031702,
  23.809427, 17.429129, 47.520777,
  25.007126, 19.308216, 47.38016,
  26.094116, 21.280602, 47.012171,
  27.053416, 23.346918, 45.931827,
  27.884621, 25.495808, 44.460334,
  28.601666, 27.710917, 43.155866,
  29.222958, 29.977535, 43.088919,
  29.766243, 32.284845, 46.299312,
  30.246161, 34.625032, 55.612328,
  30.674796, 36.993891, 72.770028,
  31.060999, 39.385993, 97.916848
};
Call Sheet;
radius = pin / 2; level = tip_y; Call Pierce;
upper1[] = sheet[];

rows[] = {
  -24.970733, -0.789509, 17.463502,
  -14.779673, -0.789509, 17.463502,
  -7.389837, -0.789509, 22.012143,
  0, -0.789509, 10.027218,
  1.981031, -1.320149, 15.456123,
  3.971007, -1.819824, 19.466467,
  5.947646, -2.361712, 23.328462,
  7.864698, -3.060982, 28.092101,
  9.668104, -3.981635, 33.086097,
  11.36646, -5.05745, 35.913652,
  13.040685, -6.160357, 36.237774,
  14.740462, -7.224839, 36.682605,
  16.451293, -8.269754, 39.909479,
  18.115125, -9.37008, 45.074658,
  19.685391, -10.57154, 49.208528,
  21.148706, -11.870966, 50.122196,
  22.520273, -13.240402, 49.100933,
  23.809427, -14.662931, 48.057811,
  25.007126, -16.136881, 47.440921,
  26.094116, -17.664945, 46.644505,
  27.053416, -19.245178, 45.195474,
  27.884621, -20.866577, 43.421263,
  28.601666, -22.514891, 41.867356,
  29.222958, -24.177744, 41.558964,
  29.766243, -25.846179, 44.431863,
  30.246161, -27.513828, 53.145854,
  30.674796, -29.177179, 69.308523,
  31.060999, -30.832059, 93.021808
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
