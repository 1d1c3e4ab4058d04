// The port is the dielectric's annulus. The connector is drawn at the origin, and then put in place.
inner = pin / 2; outer = dielectric / 2; Call Ring;
port = ring;
radius = body / 2; reach = -cable; Call Tube;
jacket = tube;
cap = news; Disk(cap) = {0, 0, -cable, body / 2};
radius = pin / 2; reach = tip_z - face_z; Call Tube;
tip = news; Disk(tip) = {0, 0, reach, pin / 2};
square = news; Rectangle(square) = {-flange / 2, -flange / 2, 0, flange, flange};
hole = news; Disk(hole) = {0, 0, 0, dielectric / 2};
face[] = BooleanDifference{ Surface{square}; Delete; }{ Surface{hole}; Delete; };
Translate {0, face_y, face_z} { Surface{port, jacket, cap, tube, tip, face[]}; }
feed_size = pin / 2;
Coherence;
r = 0.51 * pin;
pins[] = Surface In BoundingBox{-r, face_y - r, face_z - 0.01, r, face_y + r, tip_z + 0.01};
