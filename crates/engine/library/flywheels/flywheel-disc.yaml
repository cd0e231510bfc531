kind: method
name: flywheel-disc
title: Solid disc flywheel
about: A flywheel that is a plain disc of uniform thickness. The hole for the shaft is neglected; a small hole would double the stress.
source: Bhandari, Design of Machine Elements, chapter 21

symbols:
  N: {name: mean speed, unit: rpm, range: 5 to 60000 rpm}
  Delta_N: {name: range of speed, unit: rpm}
  C_s: {name: coefficient of fluctuation of speed, range: 0.0002 to 0.7}
  Delta_E: {name: greatest fluctuation of energy, unit: J, acts_as: load}
  I: {name: moment of inertia, unit: kg*m^2, heading: Moment of inertia, acts_as: size}
  m: {name: mass of the disc, unit: kg, heading: Mass of the disc, acts_as: size}
  D: {name: diameter of the disc, unit: m, range: 0.02 to 6 m}
  t: {name: thickness of the disc, unit: mm, range: 2 to 1000 mm}
  rho: {name: density, unit: kg/m^3, range: 1200 to 12000 kg/m^3}
  nu: {name: Poisson's ratio, range: 0.15 to 0.4}
  v: {name: speed of the edge, unit: m/s, range: 1 to 600 m/s}
  sigma: {name: stress at the centre, as_limit: permissible stress at the centre, unit: MPa, range: 0.01 to 1000 MPa, acts_as: strength}

relations:
  - equation: C_s = Delta_N/N
    text: The coefficient of fluctuation of speed is
  - equation: Delta_E = I*N^2*C_s
    marks: 2
    text: Between its least and greatest speeds the flywheel takes up the energy
  - equation: I = m*D^2/8
    marks: 2
    text: The moment of inertia of a solid disc is
  - equation: m = (pi/4)*D^2*t*rho
    text: The mass of the disc is its volume times its density,
  - equation: v = N*D/2
    text: The speed of the edge is
  - id: stress
    limit: ((3 + nu)/8)*rho*v^2 <= sigma
    marks: 2
    heading: Check of the stress
    text: The stress in a spinning disc with no hole is greatest at its centre, where it is
    safe: The disc is safe at this speed.
    unsafe: The disc may burst. Use a smaller diameter or a stronger material.
  - id: disc
    valid: t <= D
    text: The wheel is {{ t.value }} thick and only {{ D.value }} across, so it is a drum and not a disc. Take a larger diameter.
  # The factor is (3 + nu)/8 for steel.
  - id: edge-speed
    valid: 0.41*rho*v^2 <= [600 MPa]
    unit: MPa
    unless: {given: [sigma]}
    text: With its edge at {{ v.value }}, the stress at the centre is about {{ left.value }}, which would burst a disc of iron or ordinary steel. Take a smaller disc or a lower speed.
  - remark: At the greatest speed the stress rises to {{ left.value }}, which is {{ miss.value }} above {{ sigma.value }}.
    if: if(C_s > 0.05, ((3 + nu)/8)*rho*(v*(1 + C_s/2))^2, [0 MPa]) > sigma
  # Steel reaches 600 MPa at the centre at this speed.
  - id: steel-speed
    valid: v <= [430 m/s]
    unless: {given: [sigma], uses: [rho]}
    text: A disc of iron or ordinary steel would burst with its edge at {{ v.value }}. Take a smaller disc or a lower speed.
  - id: disc-mass
    valid: m <= [8000 kg/m^3]*(pi/4)*D^3
    unless: {given: [rho, t]}
    text: In iron or steel, a wheel of {{ m.value }} that is {{ D.value }} across would be a drum and not a disc. Take a larger diameter.

find: [I, m, D, t, sigma]

examples:
  - given: {Delta_E: 900 J, N: 900 rpm, Delta_N: 30 rpm, D: 0.6 m, rho: 7800 kg/m^3, nu: 0.3}
    find: [m, t, sigma]
