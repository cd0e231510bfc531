kind: method
name: flywheel-engine
title: Flywheel of an engine
extends: flywheel
about: >
  The fluctuation of energy comes from the engine's power: either as a given share `C_E` of the work in a cycle,
  or from a power stroke whose turning-moment diagram is taken as a triangle.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 22

options:
  strokes:
    name: strokes in a cycle
    values: [4, 2]
    says:
      4: The engine works on the four-stroke cycle.
      2: The engine works on the two-stroke cycle.
    implied_by: {4: [W_c = 4*pi*P/N, W_c = 4*pi*T_mean], 2: [W_c = 2*pi*P/N, W_c = 2*pi*T_mean]}

symbols:
  P: {name: power of the engine, unit: W, range: 10 W to 50000 kW, acts_as: load}
  T_mean: {heading: Work done in a cycle}
  W_c: {name: work done in a cycle, unit: J, heading: Work done in a cycle}
  C_E: {name: coefficient of fluctuation of energy, range: 0.002 to 3}
  W_p: {name: work done in the power stroke, unit: J, heading: Fluctuation of energy}
  T_p: {name: peak torque of the power stroke, unit: N*m, at_least: T_mean, heading: Fluctuation of energy}
  power_ratio: {name: ratio of the power stroke's work to the cycle's, tex: r_p, range: 1 to 4}
  expansion_ratio: {name: ratio of the work of expansion to that of compression, tex: r_e, range: 1.2 to 20}

relations:
  - id: power
    replaces: power
    equation: P = T_mean*N
    text: The power at the mean speed is
  - equation: W_c = 4*pi*T_mean
    when: {strokes: 4}
    before: mean-speed
    text: A cycle of four strokes takes two revolutions, and its work is
  - equation: W_c = 2*pi*T_mean
    when: {strokes: 2}
    before: mean-speed
    text: A cycle takes one revolution, and its work is
  - equation: Delta_E = C_E*W_c
    before: mean-speed
    marks: 2
    text: By the definition of the coefficient of fluctuation of energy,
  - equation: power_ratio = expansion_ratio/(expansion_ratio - 1)
    before: mean-speed
    text: With suction and exhaust neglected, the work of a cycle is that of expansion less that of compression. The ratio $W_p/W_c$ is then
  - equation: W_p = power_ratio*W_c
    before: mean-speed
    text: The work done in the power stroke is
  - equation: T_p = 2*W_p/pi
    before: mean-speed
    text: Take the diagram of this stroke as a triangle on a base of $\pi$ radians. Its height is
  - equation: Delta_E = W_p*(1 - T_mean/T_p)^2
    before: mean-speed
    marks: 2
    text: The flywheel stores the part of the triangle that lies above the mean torque line. By similar triangles, this is
  - id: power-stroke
    exists: W_p >= W_c
    when: {uses: [W_p, T_p]}
    text: The power stroke does {{ W_p.value }} of work, and the whole cycle {{ W_c.value }}. The other strokes can only take work away, so one triangle cannot stand for this engine.
  - remark: The power stroke peaks at {{ T_p.value }}, which is {{ left.value }} times this torque. Any length of shaft between the crank and the flywheel has to carry that peak.
    if: T_p/T_max > 1.05
    when: {uses: [d_s]}

figures:
  - {name: four-stroke, when: {strokes: 4}}

examples:
  - given: {P: 180 kW, N: 240 rpm, power_ratio: 4/3, C_s: 3 %, sigma_t: 5.2 MPa, rho: 7220 kg/m^3, width_ratio: 2}
    find: [Delta_E, D, m, t, b]
  - given: {P: 150 kW, N: 80 rpm, C_E: 0.1, C_s: ±2 %, D: 2 m}
    options: {strokes: 2}
    find: [Delta_E, m]
  - given: {P: 20 kW, N: 300 rpm, expansion_ratio: 2.3, C_s: ±1 %}
    find: [Delta_E, I]
