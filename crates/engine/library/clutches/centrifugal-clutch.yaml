kind: method
name: centrifugal-clutch
extends: clutch
title: Centrifugal clutch
about: Shoes that fly out against springs and grip a drum once the driving shaft is fast enough.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 24; Khurmi and Gupta, Theory of Machines, chapter 10

symbols:
  n: {name: number of shoes, count: true, range: 2 to 12}
  m: {name: mass of each shoe, unit: kg, range: 0.005 to 100 kg, heading: Mass of a shoe, acts_as: size}
  r: {name: radius to the centre of mass of an engaged shoe, unit: mm, range: 5 to 1000 mm}
  R: {name: inside radius of the drum, unit: mm, range: 10 to 1200 mm}
  mu: {name: coefficient of friction, range: 0.02 to 0.7, acts_as: strength}
  engage_ratio: {name: ratio of engaging speed to running speed, tex: N_e/N, plain: true, range: 0.1 to 0.98, at_most: 1}
  F_c: {name: centrifugal force on each shoe, unit: N, heading: Forces on a shoe}
  F_s: {name: spring force on each shoe, unit: N, heading: Forces on a shoe}
  theta: {name: angle of contact of a shoe, unit: deg, range: 10 to 180 deg}
  l: {name: length of contact of a shoe, unit: mm, heading: Size of a shoe}
  b: {name: width of a shoe, unit: mm, heading: Size of a shoe, acts_as: size}
  p: {name: pressure on the lining, unit: MPa, range: 0.01 to 3 MPa, acts_as: strength}

extras:
  N_e: {name: speed at which the shoes touch the drum, unit: rpm, heading: Engaging speed}
  r_0: {name: radius to the centre of mass of a shoe at rest, unit: mm}
  gap: {name: gap between shoe and drum at rest, tex: c, unit: mm}
  F_0: {name: preload of each spring, unit: N}
  k_s: {name: rate of each spring, unit: N/mm}

relations:
  - equation: r = r_0 + gap
    when: {uses: [r_0]}
    text: When a shoe has crossed the gap, its centre of mass is at the radius
  - equation: N_e = engage_ratio*N
    when: {uses_all: [N_e, engage_ratio]}
    text: The engaging speed is
  - equation: F_c = m*r*N^2
    marks: 2
    text: At the running speed, the centrifugal force on each shoe is
  - equation: F_s = F_0 + k_s*gap
    when: {uses: [F_0, k_s]}
    text: Crossing the gap stretches the spring further, and its pull becomes
  - equation: F_s = engage_ratio^2*F_c
    unless: {uses: [N_e]}
    marks: 2
    text: The spring just balances the centrifugal force at the engaging speed. As that force goes with the square of the speed,
  - equation: F_s = (N_e/N)^2*F_c
    when: {uses: [N_e]}
    marks: 2
    text: The spring just balances the centrifugal force at the engaging speed. As that force goes with the square of the speed,
  - equation: F_s = m*r*N_e^2
    when: {uses: [N_e]}
    restates: true
    text: The spring just balances the centrifugal force at the engaging speed,
  - id: torque
    equation: T_d = n*mu*(F_c - F_s)*R
    marks: 3
    text: Each shoe presses on the drum with the centrifugal force less the pull of its spring, and the friction torque is
  - equation: l = theta*R
    text: The length of the arc of contact is
  - equation: F_c - F_s = p*l*b
    marks: 2
    text: The lining carries the net force on the shoe,
  - equation: T_d = n*mu*p*l*b*R
    unless: {uses: [m, F_c, F_s, engage_ratio]}
    restates: true
    marks: 3
    text: The pressure on the linings gives the friction torque

  - id: shoes-fit
    exists: n*theta <= [360 deg]
    unit: deg
    text: The {{ n.value }} shoes of {{ theta.value }} each need {{ left.value }} in all, so they do not fit in the drum. Use wider shoes, or a lining that bears more pressure.
  - id: inside-drum
    exists: r < R
    text: The centre of mass of a shoe, at {{ r.value }}, does not lie inside the drum, whose radius is {{ R.value }}.
  - id: engages
    exists: F_s <= F_c
    text: The spring pulls with {{ F_s.value }} against a centrifugal force of only {{ F_c.value }}, so the shoes do not reach the drum and no torque is carried.
  # The forces are those that the torque needs, and a mass that is rounded up gives more.
  - remark: The shoe of {{ m.value }} has a centrifugal force of {{ left.value }}, where {{ F_c.value }} is needed.
    if: 1.01*F_c < m*r*N^2 <= 1.1*F_c
    unit: N
  - id: adopted-mass
    valid: m*r*N^2 <= 1.1*F_c
    unit: N
    text: The shoe of {{ m.value }} has a centrifugal force of {{ left.value }}, while its spring and lining are worked for {{ F_c.value }}. It will engage early and press harder. Round the mass more finely.
  # Lead is the densest metal that a shoe is likely to be weighted with.
  - id: shoe-mass
    exists: m <= [11340 kg/m^3]*pi*R^2*b/n
    text: A shoe of {{ m.value }} does not fit in the drum, since its whole share of the space, filled with lead, would hold only {{ right.value }}. Use a larger drum or a higher speed.
  - id: shoe-width
    valid: b <= 2*R
    text: The shoes are {{ b.value }} wide, which is more than the diameter of the drum, and they would not bear evenly. Use a larger drum, or a lining that bears more pressure.
  - id: shaft-fits
    exists: d_s < 2*r
    text: A shaft of {{ d_s.value }} leaves no room for shoes whose centres of mass are {{ r.value }} from the axis.

find: [T_d, P, m, l, b]

examples:
  - given: {P: 18 kW, N: 960 rpm, n: 4, engage_ratio: 0.75, R: 160 mm, r: 130 mm, mu: 0.25, theta: 60 deg, p: 0.1 MPa}
    find: [T_d, m, l, b]
  - given: {n: 3, m: 5 kg, r_0: 140 mm, gap: 4 mm, F_0: 600 N, k_s: 40 N/mm, R: 180 mm, mu: 0.3, N: 600 rpm}
    find: [N_e, T_d, P]
