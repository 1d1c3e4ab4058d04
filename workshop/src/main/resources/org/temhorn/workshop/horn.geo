// A TEM horn for Gmsh, in millimetres, as joined surfaces: one for a thin plate, and two faces
// and a rim for a thick one. Each piece of plastic is a volume with a mesh of its own.
// x runs across the width, y across the gap and z along the boresight.
//
//   gmsh -2 horn.geo [-setnumber size MM]
//
// The band is ${low} to ${high} GHz, and the port has ${impedance} ohm. A group named like
// upper_68_ohm is a sheet of that resistance per square; all else but the port and the
// dielectrics is metal.

SetFactory("OpenCASCADE");

// A tenth of the shortest wavelength
If (!Exists(size))
  size = 29.9792458 / ${high};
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

// Adds the flat surface within the lines border[] to sheet[].
Macro Facet
  loop = newll; Curve Loop(loop) = {border[]};
  s = news; Plane Surface(s) = {loop};
  sheet[] += s;
Return

// Adds the volume within sheet[] to volumes[], and its surfaces to faces[].
Macro Enclose
  shell = newsl; Surface Loop(shell) = {sheet[]};
  v = newv; Volume(v) = {shell};
  volumes[] += v; faces[] += Abs(Boundary{ Volume{v}; });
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
${dimensions}
${sheets}${feed}
${groups}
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

${bodies}Mesh.MeshSizeMax = size;
Mesh.MeshSizeFromCurvature = 12;
MeshSize{ PointsOf{ Surface{port}; } } = feed_size;
