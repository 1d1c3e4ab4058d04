#!/usr/bin/python3
"""Solves this TEM horn in openEMS, and compares its S11 with horn.s1p.

The plates have the thickness that was solved, and conduct perfectly unless loaded. Plastic has
its loss tangent at the middle of the band. A connector has its
coaxial line, pin, flange and cable; without one, an ideal port spans the plates' first rows.
Symmetry leaves a half or a quarter to solve. The results are openems.s1p and, with --cuts,
openems-cuts.csv. Halve --cell to see how far the staircase has moved them.
"""
import argparse
import os
import sys
import tempfile
from pathlib import Path

import numpy as np

# Older bindings use names that NumPy has dropped.
vars(np).update(float=float, int=int, complex=complex)

try:
    from CSXCAD import ContinuousStructure
    from openEMS import openEMS
    from openEMS.ports import UI_data
except ImportError as missing:
    sys.exit(f"{missing}. On Debian, install python3-openems and run this with /usr/bin/python3.")

BAND_GHZ = (${low}, ${high})
PORT_OHM = ${impedance}
UPPER = [  # z, y and width in mm, and ohms per square up to the next row
${upper}
]
LOWER = [
${lower}
]
# The outer faces of thick plates, row for row.
UPPER_OUTER = [${upperOuter}]
LOWER_OUTER = [${lowerOuter}]
# Each body's permittivity and loss tangent, and its half at x >= 0 as sections of four corners.
BODIES = [${bodies}]
MIRRORED = ${mirrored}  # in y = 0
# In mm: the centres of the face and of the pin's tip, three diameters, the flange's side and the
# cable's length.
CONNECTOR = ${connector}

LIGHT = 299.792458  # mm/ns
ABSORBER_CELLS = 8
# The field crowds at a conductor's edge, so the grid sees it this part of a cell further out.
OVERHANG = 1 / 3
GROWTH = 0.2  # of a cell's size with its distance from finer ones
PLASTIC, FILLING, METAL, BORE, PIN = range(5)  # which of two overlapping parts wins
X, Y, Z = range(3)
HERE = Path(__file__).resolve().parent


def nearest(lines, values):
    return np.searchsorted((lines[1:] + lines[:-1]) / 2, values)


class Sheet:
    """The half with x > 0 of a plate or of the ideal port, by the distance along it."""

    def __init__(self, rows, start_trim=0, end_trim=0, outer=()):
        self.z, self.y, width, self.ohms = np.array(rows, float).T
        self.outer_z, self.outer_y, *_ = np.array(outer or rows, float).T
        self.is_thick = bool(outer)
        self.x = width / 2
        self.along = np.append(0, np.cumsum(np.hypot(np.diff(self.z), np.diff(self.y))))
        self.start, self.end = start_trim, self.along[-1] - end_trim

    def at(self, along):
        return [np.interp(along, self.along, values) for values in (self.x, self.y, self.z)]

    def level(self):
        """The y of each stretch that runs along z."""
        faces = [self.y, self.outer_y] if self.is_thick else [self.y]
        return [y for face in faces for y in face[1:][np.diff(self.y) == 0]]

    def blocks(self, grid):
        """Yields the boxes that fill thick metal: a half width, and two opposite nodes (y, z)."""
        along = np.linspace(self.start, self.end, int(20 * self.end / grid.finest) + 2)
        x, y, z = self.at(along)
        outer_y, outer_z = (np.interp(along, self.along, values) for values in (self.outer_y, self.outer_z))
        nodes = np.column_stack([grid.snap(Y, y), grid.snap(Z, z), grid.snap(Y, outer_y), grid.snap(Z, outer_z)])
        for i in np.flatnonzero(np.diff(nodes, axis=0).any(axis=1)):
            row = min(np.searchsorted(self.along, along[i], "right"), len(self.z) - 1) - 1
            if self.ohms[row] == 0:
                # From the outer face to the inner one at both ends of a step, so that no edge is missed.
                for inner in nodes[i], nodes[i + 1]:
                    for outer in nodes[i], nodes[i + 1]:
                        yield x[i], inner[:2], outer[2:]

    def steps(self, grid):
        """Yields the staircase's treads and risers: their axis, their two nodes (y, z), and the
        half width, length and sheet resistance of the piece that each stands for."""
        along = np.linspace(self.start, self.end, int(20 * self.end / grid.finest) + 2)
        x, y, z = self.at(along)
        y, z = grid.snap(Y, y), grid.snap(Z, z)
        for i in np.flatnonzero((np.diff(y) != 0) | (np.diff(z) != 0)):
            row = min(np.searchsorted(self.along, along[i], "right"), len(self.z) - 1) - 1
            run, rise = abs(self.z[row + 1] - self.z[row]), abs(self.y[row + 1] - self.y[row])
            # A staircase is longer than its slope.
            shrink = np.hypot(run, rise) / (run + rise)
            corner = y[i], z[i + 1]
            for axis, one, other in (Z, (y[i], z[i]), corner), (Y, corner, (y[i + 1], z[i + 1])):
                length = np.hypot(*np.subtract(other, one)) * shrink
                if length > 0:
                    yield axis, one, other, x[i], length, self.ohms[row]


class Grid:
    """Lines that fit the feed exactly, and widen to one cell in the horn and further in the air."""

    def __init__(self, cell, fine, sheets, feed):
        self.cell, self.fine = cell, fine
        self.air = max(cell, min(3 * cell, LIGHT / BAND_GHZ[1] / 10))
        self.clearance = max(LIGHT / BAND_GHZ[0] / 7, 6 * self.air)
        zones = [[(0, max(s.x.max() for s in sheets), cell)], [], []]
        fixed = [[], [], []]
        for sheet, other in zip(sheets, sheets[::-1]):
            # Where the gap is narrow a step is a large part of it, so the steps are shorter there.
            along = np.linspace(0, sheet.along[-1], 200)
            _, y, z = sheet.at(along)
            _, other_y, other_z = other.at(np.linspace(0, other.along[-1], 400))
            gap = np.hypot(y[:, None] - other_y, z[:, None] - other_z).min(axis=1)
            for axis, values, share in (Y, y, 0.06), (Z, z, 0.25):
                sizes = np.clip(share * gap * cell / usual_cell(), fine, cell)
                zones[axis] += [(*sorted(ends), size) for *ends, size in zip(values, values[1:], sizes)]
            fixed[Y] += sheet.level()
            fixed[Z] += [sheet.at(sheet.start)[Z], sheet.at(sheet.end)[Z]]
        for permittivity, _, sections in BODIES:
            corners = np.reshape(sections, (-1, 3))
            for axis in X, Y, Z:
                zones[axis].append((corners[:, axis].min(), corners[:, axis].max(), cell * min(1, 2 / np.sqrt(permittivity))))
            if len(sections) < 8:  # A spacer's ends are steps in the line, so they need grid lines.
                fixed[Z] += [corners[:, Z].min(), corners[:, Z].max()]
        for axis in X, Y, Z:
            zones[axis] += feed.zones[axis]
        # openEMS puts a magnetic wall midway between the first two lines.
        half_width = float(sheets[0].at(np.interp(0, *feed_stretch(sheets[0])))[X])
        columns = max(2, round(half_width / fine + 0.5 - OVERHANG))
        pitch = half_width / (columns - 0.5 + OVERHANG)
        count = max(columns + 1, int(feed.reach / pitch) + 2) if columns < 30 else 3
        across = list(pitch * (np.arange(count) + 0.5))
        self.lines = [
            np.append(-across[0], self.space(across, [], zones[X] + [(0, across[-1], pitch)], True)),
            self.space(feed.lines[Y], fixed[Y] + feed.wishes[Y], zones[Y], MIRRORED),
            self.space(feed.lines[Z], fixed[Z] + feed.wishes[Z], zones[Z], False),
        ]
        self.finest = min(np.diff(lines).min() for lines in self.lines)

    def space(self, needed, wished, zones, starts_at_wall):
        """Lines at the needed places, at the wished ones that have room, and in between as close
        as the zones (from, to, size) ask. Air and the absorber lie beyond."""
        low, high, size = np.array(zones, float).T
        fixed = sorted(set(np.round(needed, 9)))
        for place in wished:
            has_room = all(abs(place - line) > 0.6 * self.fine for line in fixed)
            if has_room and not (starts_at_wall and place < fixed[0]):
                fixed.append(place)
        fixed += [high.max() + self.clearance] + ([] if starts_at_wall else [low.min() - self.clearance])
        fixed.sort()
        lines = fixed[:1]
        for start, end in zip(fixed, fixed[1:]):
            at = np.linspace(start, end, 1000)
            distance = np.maximum(0, np.maximum(low - at[:, None], at[:, None] - high))
            density = 1 / np.minimum(self.air, (size + GROWTH * distance).min(axis=1))
            cells = np.append(0, np.cumsum(np.diff(at) * (density[1:] + density[:-1]) / 2))
            count = max(1, int(np.ceil(cells[-1] - 0.3)))
            lines += list(np.interp(np.linspace(0, cells[-1], count + 1), cells, at)[1:])
        absorber = np.arange(1, ABSORBER_CELLS + 1)
        before = [] if starts_at_wall else lines[0] - (lines[1] - lines[0]) * absorber[::-1]
        return np.round([*before, *lines, *(lines[-1] + (lines[-1] - lines[-2]) * absorber)], 6)

    def snap(self, axis, values):
        return self.lines[axis][nearest(self.lines[axis], values)]

    def beside(self, axis, line, count):
        return self.lines[axis][nearest(self.lines[axis], line) + count]

    def edge(self, half_width):
        """The line at which a sheet must end to seem this wide."""
        x = self.lines[X]
        return x[1 + nearest(x[1:-1] + OVERHANG * np.diff(x[1:]), half_width)]


def feed_stretch(sheet):
    """z and the distance along a sheet, as far as z rises."""
    rising = 1 + np.argmax(np.append(np.diff(sheet.z), -1) <= 0)
    return sheet.z[:rising], sheet.along[:rising]


def add_plate(structure, metal, grid, sheet, name):
    """Metal as a staircase of sheets, and a resistive stretch as a net of resistors on it."""
    wall, first = grid.lines[X][:2]
    if sheet.is_thick:
        for box in {(grid.edge(x), *inner, *outer) for x, inner, outer in sheet.blocks(grid)}:
            metal.AddBox([wall, *box[1:3]], [box[0], *box[3:]], priority=METAL)
    conductances = {}
    for index, (axis, one, other, half_width, length, ohms) in enumerate(sheet.steps(grid)):
        edge = grid.edge(half_width)
        if ohms == 0:
            metal.AddBox([wall, *one], [edge, *other], priority=METAL)
            continue
        along = structure.AddLumpedElement(f"{name}-{index}", ny=axis, caps=False, R=ohms * length / half_width)
        along.AddBox([first, *one], [edge, *other], priority=FILLING)
        for node in one, other:
            conductances[node] = edge, conductances.get(node, (0, 0))[1] + length / 2 / ohms
    for index, (node, (edge, conductance)) in enumerate(conductances.items()):
        if edge > first:
            ohms = (edge - first) / conductance
            across = structure.AddLumpedElement(f"{name}-across-{index}", ny=X, caps=False, R=ohms)
            across.AddBox([first, *node], [edge, *node], priority=FILLING)


def add_body(structure, grid, name, permittivity, loss_tangent, sections):
    """The space between each two sections as a polyhedron, which reaches through the wall at x = 0."""
    conductivity = np.pi * 1e9 * sum(BAND_GHZ) * 8.8541878e-12 * permittivity * loss_tangent
    plastic = structure.AddMaterial(name, epsilon=float(permittivity), kappa=float(conductivity))
    ends = [(3, 2, 1, 0), (4, 5, 6, 7)]
    sides = [(k, (k + 1) % 4, 4 + (k + 1) % 4, 4 + k) for k in range(4)]
    for one, other in zip(sections, sections[1:]):
        cell = plastic.AddPolyhedron(priority=PLASTIC)
        for x, y, z in *one, *other:
            cell.AddVertex(x or 2 * grid.lines[X][0], y, z)
        for a, b, c, d in ends + sides:
            cell.AddFace([a, b, c])
            cell.AddFace([a, c, d])


class IdealPort:
    """A source spread evenly over the strip between the first rows, as wide as the narrower."""

    def __init__(self, fine):
        (z, y, *_), (foot_z, foot_y, *_) = UPPER[0], LOWER[0]
        width = min(UPPER[0][2], LOWER[0][2])
        self.strip = Sheet([(foot_z, 0 if MIRRORED else foot_y, width, 0), (z, y, width, 0)])
        self.lines = [[], list(self.strip.y), list(self.strip.z)]
        self.wishes = [[], [], []]
        self.zones = [[], [(*self.strip.y, fine)], [(*sorted(self.strip.z), fine)]]
        self.reach = 0
        # Half the width carries half the current, and half the gap has half the voltage.
        self.scale = 1 if MIRRORED else 2
        self.ports, self.shares = [], []

    def add(self, solver, structure, metal, grid):
        for axis, one, other, half_width, _, _ in self.strip.steps(grid):
            edge = grid.edge(half_width)
            if axis == Z:
                metal.AddBox([grid.lines[X][0], *one], [edge, *other], priority=METAL)
                continue
            share = (other[0] - one[0]) / np.ptp(self.strip.y)
            # An equal current from each riser takes a field that falls with its cell's depth.
            field = 1 / (grid.beside(Z, one[1], 1) - grid.beside(Z, one[1], -1))
            ohms, corners = float(share * self.scale * PORT_OHM), ([grid.lines[X][1], *one], [edge, *other])
            self.ports.append(solver.AddLumpedPort(len(self.ports), ohms, *corners, "y", field, priority=FILLING))
            self.shares.append(share)

    def impedance(self, fields, hertz):
        for port in self.ports:
            port.CalcPort(fields, hertz)
        current = sum(share * port.if_tot for share, port in zip(self.shares, self.ports))
        return sum(port.uf_tot for port in self.ports) / current / self.scale


class Connector:
    """A short coaxial line inside the closed cable, with probes a little behind its face."""

    def __init__(self, fine, upper):
        self.axial, self.lateral = (Z, Y) if CONNECTOR["mount"] == "end" else (Y, Z)
        centre = [0, CONNECTOR["face_y"], CONNECTOR["face_z"]]
        self.face, self.axis = centre[self.axial], centre[self.lateral]
        self.pin, self.bore, self.body = (CONNECTOR[part] / 2 for part in ("pin", "dielectric", "body"))
        self.permittivity = max(1, (59.9585 * np.log(self.bore / self.pin) / PORT_OHM) ** 2)
        self.tip = upper.at(upper.start)[Z] if self.axial == Z else CONNECTOR["tip_y"]
        # The evanescent modes of the face and of the source have died away at the probes.
        self.probe = self.face - 1.2 * (self.bore - self.pin)
        self.source = self.probe - 2 * fine - 1.5 * self.bore
        self.back = min(self.face - CONNECTOR["cable"], self.source - 8 * fine)
        self.reach = self.bore
        self.flange = CONNECTOR["flange"] / 2 - OVERHANG * fine if self.axial == Z else 0
        self.lines, self.wishes, self.zones = ([[], [], []] for _ in range(3))
        self.lines[self.axial] = [self.face, self.tip]
        self.lines[self.lateral] = [self.axis]
        self.wishes[self.axial] = [self.back]
        self.wishes[self.lateral] = [self.axis - self.flange, self.axis + self.flange]
        outer = max(self.body, self.flange)
        self.zones[X] = [(0, self.bore, fine), (0, outer, 2 * fine)]
        self.zones[self.axial] = [(self.face, self.tip, fine), (self.source, self.face, 2 * fine), (self.back, self.face, np.inf)]
        self.zones[self.lateral] = [(self.axis - r, self.axis + r, size) for r, size in ((self.bore, fine), (outer, 2 * fine))]

    def point(self, x, lateral, axial):
        return [x, lateral, axial] if self.axial == Z else [x, axial, lateral]

    def disc(self, grid, radius, sign):
        """For each x, the least and greatest lateral line of the nodes that act as this circle.
        A conductor (sign 1) acts smaller than its nodes' cells, and a hole (-1) larger."""
        x, lateral = grid.lines[X], grid.lines[self.lateral]
        distance = np.round(np.hypot(x[1:, None], lateral - self.axis), 6)
        areas = np.outer(np.gradient(x)[1:], np.gradient(lateral))
        cell = np.sqrt(areas[distance <= radius + grid.fine].mean())
        wanted = np.pi / 2 * (radius + sign * OVERHANG * cell) ** 2
        limits = np.unique(distance[distance <= radius + 2 * cell])
        inside = distance <= min(limits, key=lambda limit: abs(areas[distance <= limit].sum() - wanted))
        return [(at, lateral[row].min(), lateral[row].max()) for at, row in zip(x[1:], inside) if row.any()]

    def add(self, solver, structure, metal, grid):
        wall, first = grid.lines[X][:2]
        face, tip, back, source, probe = grid.snap(self.axial, [self.face, self.tip, self.back, self.source, self.probe])
        axis, floor = grid.snap(self.lateral, self.axis), grid.beside(self.axial, source, -1)
        pin, bore = self.disc(grid, self.pin, 1), self.disc(grid, self.bore, -1)
        for x, low, high in self.disc(grid, self.body, 1):
            metal.AddBox(self.point(wall, low, back), self.point(x, high, face), priority=METAL)
        if self.flange:
            low, high = grid.snap(Y, [axis - self.flange, axis + self.flange])
            metal.AddBox([wall, low, face], [grid.edge(CONNECTOR["flange"] / 2), high, face], priority=METAL)
        dielectric = structure.AddMaterial("dielectric", epsilon=float(self.permittivity))
        for x, low, high in bore:
            # A shield one cell thick closes the line even where the body is thinner than that.
            walls = grid.beside(X, x, 1), grid.beside(self.lateral, low, -1), grid.beside(self.lateral, high, 1)
            corners = self.point(wall, walls[1], floor), self.point(walls[0], walls[2], face)
            metal.AddBox(*corners, priority=METAL)
            x, low, high = 0.1 * np.array([x, low, high]) + 0.9 * np.array(walls)
            dielectric.AddBox(self.point(wall, low, 0.9 * floor + 0.1 * source), self.point(x, high, face), priority=BORE)
        for x, low, high in pin:
            metal.AddBox(self.point(wall, low, source), self.point(x, high, tip), priority=PIN)

        shield = grid.beside(X, bore[-1][0], 1)
        ends = self.point(pin[-1][0], axis, source), self.point(shield, axis, source)
        solver.AddLumpedPort(0, 2.0 * PORT_OHM, *ends, "x", 1, priority=PIN)
        behind = grid.beside(self.axial, probe, -1)
        for name, place in ("behind", behind), ("ahead", probe):
            structure.AddProbe(name, p_type=0).AddBox(self.point(first, axis, place), self.point(shield, axis, place))
        middle = (behind + probe) / 2
        loop = self.point(first, pin[0][1], middle), self.point(pin[-1][0], pin[0][2], middle)
        structure.AddProbe("current", p_type=1, weight=2, norm_dir=self.axial).AddBox(*loop)
        self.spacing, self.depth = probe - behind, face - middle

    def impedance(self, fields, hertz):
        """At the face, by the telegrapher's equations, with the meshed line's own impedance."""
        behind, ahead, current = UI_data(["behind", "ahead", "current"], fields, hertz).ui_f_val
        beta = 2 * np.pi * hertz / 1e9 / LIGHT * np.sqrt(self.permittivity)
        line = np.median(((behind - ahead) / (2j * np.sin(beta * self.spacing / 2) * current)).real)
        print(f"The meshed coaxial line has {abs(line):.1f} ohm.")
        probed = (behind + ahead) / (2 * np.cos(beta * self.spacing / 2)) / current / line
        turn = 1j * np.tan(beta * self.depth)
        return abs(line) * (probed - turn) / (1 - probed * turn)


def usual_cell():
    return min(LIGHT / BAND_GHZ[1] / 40, Sheet(UPPER).along[-1] / 60)


def fine_cell(cell):
    """The cell at the feed, which shrinks with the others."""
    upper, lower = Sheet(UPPER), Sheet(LOWER)
    _, y, z = upper.at(np.linspace(0, upper.end, 1000))
    _, lower_y, lower_z = lower.at(np.linspace(0, lower.end, 1000))
    sizes = [np.hypot(y[:, None] - lower_y, z[:, None] - lower_z).min() / 2]
    if CONNECTOR:
        sizes += [CONNECTOR["pin"] / 2, (CONNECTOR["dielectric"] - CONNECTOR["pin"]) / 4]
    return min(cell, min(sizes) * min(1, 0.4 * cell / usual_cell()))


def build(cell):
    fine = fine_cell(cell)
    free_edge = OVERHANG * fine if CONNECTOR else 0
    is_joined = CONNECTOR and CONNECTOR["mount"] == "end"
    upper = Sheet(UPPER, free_edge, OVERHANG * cell, UPPER_OUTER)
    lower = Sheet(LOWER, 0 if is_joined else free_edge, OVERHANG * cell, LOWER_OUTER)
    feed = Connector(fine, upper) if CONNECTOR else IdealPort(fine)
    grid = Grid(cell, fine, [upper, lower], feed)
    structure = ContinuousStructure()
    structure.GetGrid().SetDeltaUnit(1e-3)
    for axis, lines in zip("xyz", grid.lines):
        structure.GetGrid().SetLines(axis, lines)

    # The run ends when the energy is 45 dB down, or long after it should have been.
    most_steps = int(50 * (upper.end + LIGHT / BAND_GHZ[0]) / grid.finest)
    solver = openEMS(EndCriteria=3e-5, NrTS=most_steps)
    solver.SetCSX(structure)
    absorber = f"PML_{ABSORBER_CELLS}"
    solver.SetBoundaryCond(["PMC", absorber, "PEC" if MIRRORED else absorber, absorber, absorber, absorber])
    # A pulse is short only if it is broad, so a narrow band gets more than it needs.
    middle = sum(BAND_GHZ) / 2
    solver.SetGaussExcite(1e9 * middle, 1e9 * max(0.6 * (BAND_GHZ[1] - BAND_GHZ[0]), 0.5 * middle))

    metal = structure.AddMetal("metal")
    add_plate(structure, metal, grid, upper, "upper")
    if not MIRRORED:
        add_plate(structure, metal, grid, lower, "lower")
    for index, body in enumerate(BODIES):
        add_body(structure, grid, f"body-{index + 1}", *body)
    feed.add(solver, structure, metal, grid)
    return solver, grid, feed


def add_far_field_box(solver, grid, cuts):
    inset = ABSORBER_CELLS + 2
    near = [0, 0 if MIRRORED else grid.lines[Y][inset], grid.lines[Z][inset]]
    far = [lines[-1 - inset] for lines in grid.lines]
    return solver.CreateNF2FFBox(start=near, stop=far, frequency=list(1e9 * cuts))


def save_s11(feed, fields, frequencies, file):
    impedance = feed.impedance(fields, 1e9 * frequencies)
    s11 = (impedance - PORT_OHM) / (impedance + PORT_OHM)
    rows = np.column_stack([frequencies, s11.real, s11.imag])
    np.savetxt(file, rows, fmt="%.9g", header=f"GHz S RI R {PORT_OHM}")
    print(f"Wrote {file}. Worst return loss: {-20 * np.log10(abs(s11).max()):.1f} dB")
    return s11


def save_cuts(box, fields, cuts, file):
    angles = np.arange(0.0 if MIRRORED else -180.0, 181, 2)
    far = box.CalcNF2FF(fields, 1e9 * cuts, angles, [0, 90])
    rows = []
    for frequency, density, power in zip(cuts, far.P_rad, far.Prad):
        dbi = 10 * np.log10(4 * np.pi * density / power)
        rows += [(frequency, angle, h, e) for angle, (h, e) in zip(angles, dbi)]
        print(f"Directivity at {frequency:g} GHz: {dbi[angles == 0][0, 0]:.1f} dBi")
    header = "frequency_ghz,theta_deg,h_plane_dbi,e_plane_dbi"
    np.savetxt(file, rows, fmt="%.6g", delimiter=",", header=header, comments="")
    print(f"Wrote {file}.")


def read_prediction():
    """The frequencies and S11 of horn.s1p, if it lies beside this script."""
    if not (HERE / "horn.s1p").exists():
        return np.unique(np.linspace(*BAND_GHZ, 101)), None
    frequencies, real, imaginary = np.loadtxt(HERE / "horn.s1p", comments=("!", "#"), ndmin=2).T
    return frequencies, real + 1j * imaginary


def read_options():
    usual = usual_cell()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cell", type=float, default=usual, metavar="MM", help="default: %(default).2g")
    parser.add_argument("--cuts", type=float, nargs="+", metavar="GHZ", help="frequencies for patterns")
    parser.add_argument("--threads", type=int, default=0, metavar="N", help="default: openEMS chooses")
    parser.add_argument("--out", type=Path, default=HERE, metavar="DIR", help="default: beside this script")
    options = parser.parse_args()
    if not usual / 20 <= options.cell <= 4 * usual:
        parser.error(f"--cell: expected {usual / 20:.2g} to {4 * usual:.2g} mm")
    if not all(BAND_GHZ[0] <= cut <= BAND_GHZ[1] for cut in options.cuts or []):
        parser.error(f"--cuts: expected {BAND_GHZ[0]} to {BAND_GHZ[1]} GHz")
    return options


def main():
    options = read_options()
    out = options.out.resolve()
    out.mkdir(parents=True, exist_ok=True)
    frequencies, predicted = read_prediction()
    solver, grid, feed = build(options.cell)
    box = add_far_field_box(solver, grid, np.array(options.cuts)) if options.cuts else None
    with tempfile.TemporaryDirectory() as scratch:
        fields = os.path.realpath(scratch)
        solver.Run(fields, numThreads=options.threads)
        os.chdir(out)  # Run moves into its folder, which is about to go.
        s11 = save_s11(feed, fields, frequencies, out / "openems.s1p")
        if box:
            save_cuts(box, fields, np.array(options.cuts), out / "openems-cuts.csv")
    if predicted is not None:
        magnitude = np.sqrt(np.mean((abs(s11) - abs(predicted)) ** 2))
        with_phase = np.sqrt(np.mean(abs(s11 - predicted) ** 2))
        print(f"|S11| differs from horn.s1p by {magnitude:.3f} rms, and complex S11 by {with_phase:.3f}.")


if __name__ == "__main__":
    main()
