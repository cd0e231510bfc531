kind: method
name: flywheel-press
title: Flywheel of a punching press
extends: flywheel
about: >
  A small motor runs all the time, and the flywheel gives up the rest of the energy during the short time that the punch is at work.
  The machine's losses are met by the motor, or are drawn from the flywheel too.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 22

options:
  losses:
    name: what meets the losses
    values: [motor, flywheel]
    says:
      motor: The motor meets the losses.
      flywheel: The flywheel meets the losses as well as the useful work.

symbols:
  d_p: {name: diameter of the hole, unit: mm, range: 1 to 500 mm}
  t_p: {name: thickness of the plate, unit: mm, range: 0.2 to 100 mm}
  A_s: {name: sheared area, unit: mm^2, heading: Energy for one operation}
  e_s: {name: energy for each unit of sheared area, unit: J/mm^2, range: 0.02 to 50 J/mm^2, acts_as: load}
  tau_u: {name: shear strength of the plate, unit: MPa, range: 30 to 1200 MPa, acts_as: load}
  E_p: {name: energy for one operation, unit: J, heading: Energy for one operation, acts_as: load}
  N_c: {name: speed of the crank, unit: rpm, range: 0.2 to 1500 rpm}
  t_c: {name: time for one cycle, unit: s, range: 0.04 to 300 s}
  eta: {name: efficiency of the machine, absent: 1, range: 0.3 to 1}
  P: {name: power of the motor, unit: W, range: 10 W to 5000 kW, heading: Power of the motor}
  s: {name: stroke of the punch, unit: mm, range: 5 to 1500 mm}
  f: {name: share of the cycle spent in the operation, range: 0.002 to 0.9, at_most: 1}
  speed_ratio: {name: ratio of the flywheel's speed to the crank's, tex: N/N_c, plain: true, range: 0.5 to 200}

extras:
  F_p: {name: greatest force on the punch, unit: N}
  t_o: {name: time that one operation takes, unit: s}

without: [power]

relations:
  - equation: A_s = pi*d_p*t_p
    before: mean-speed
    text: The punch shears the wall of the hole, whose area is
  - equation: E_p = e_s*A_s
    before: mean-speed
    text: The energy needed to punch one hole is
  - equation: F_p = tau_u*A_s
    when: {uses: [F_p]}
    before: mean-speed
    text: The force needed to shear the plate is
  - equation: E_p = tau_u*A_s*t_p/2
    before: mean-speed
    text: The force on the punch falls evenly from $\tau_u A_s$ to zero as it passes through the plate. The work for one hole is
  - equation: E_p = F_p*t_p/2
    when: {given: [F_p]}
    before: mean-speed
    restates: true
    text: The force on the punch falls evenly to zero as it passes through the plate. The work for one hole is
  - equation: t_c = 2*pi/N_c
    before: mean-speed
    text: With one operation in each turn of the crank, a cycle takes
  - equation: P = E_p/(eta*t_c)
    before: mean-speed
    marks: 2
    text: The motor has the whole cycle in which to supply the energy. Its power is
  - equation: f = t_o/t_c
    when: {uses: [t_o]}
    before: mean-speed
    text: The share of the cycle that the operation takes is
  - equation: f = t_p/(2*s)
    before: mean-speed
    text: The punch travels two strokes in a cycle. With its speed taken as uniform, the share of the cycle spent in the plate is
  - equation: Delta_E = E_p*(1 - f)
    when: {losses: motor}
    before: mean-speed
    marks: 2
    text: During the operation the motor supplies only the share {{ f }} of the energy. The flywheel gives the rest,
  - equation: Delta_E = E_p*(1 - f)/eta
    when: {losses: flywheel}
    before: mean-speed
    marks: 2
    text: During the operation the motor supplies only the share {{ f }} of the energy and of the losses. The flywheel gives the rest,
  - equation: N = speed_ratio*N_c
    before: mean-speed
    text: The flywheel is geared to the crank, and runs at
  - id: stroke
    exists: s > t_p
    when: {uses: [s]}
    text: A stroke of {{ s.value }} cannot take the punch through a plate {{ t_p.value }} thick and clear of it.
  # The punch is compressed at 4 t/d times the shear strength of the plate.
  - id: punch
    exists: d_p >= t_p/2
    text: A punch of {{ d_p.value }} would be crushed before it pierced a plate {{ t_p.value }} thick. Such a hole has to be drilled.
  - id: drives-press
    exists: T_max >= 0.995*E_p/(t_c*N)
    unit: N*m
    when: {uses: [T_max, d_s]}
    text: The greatest torque is taken as {{ T_max.value }}. At {{ N.value }}, even a steady torque of that size would not supply {{ E_p.value }} in each cycle.

find: [E_p, P, Delta_E, I, m, t, b]

examples:
  - given: {d_p: 35 mm, t_p: 32 mm, e_s: 7 J/mm^2, t_c: 10 s, s: 100 mm, v: 25 m/s, C_s: 3 %}
    find: [P, Delta_E, m]
  - given: {N_c: 25 rpm, d_p: 25 mm, t_p: 18 mm, tau_u: 300 MPa, f: 0.1, eta: 95 %, speed_ratio: 9, C_s: 0.1, D: 1.4 m}
    find: [F_p, P, Delta_E, m]
  - given: {N_c: 35 rpm, E_p: 10 kJ, t_o: 0.6 s, eta: 80 %, C_s: 0.2, N: 210 rpm}
    options: {losses: flywheel}
    find: [P, I]
