kind: method
name: valve-spring
title: Spring of a safety valve
extends: helical-spring
about: A helical spring that holds a valve on its seat until the pressure lifts it. The deflection `delta` is the lift.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23

symbols:
  D_v: {name: diameter of the valve, unit: mm, range: 3 to 600 mm}
  p_1: {name: pressure at which the valve opens, unit: MPa, range: 0.005 to 100 MPa}
  p_2: {name: pressure at full lift, unit: MPa, range: 0.005 to 100 MPa, acts_as: load}
  delta: {name: lift of the valve}
  delta_0: {name: initial deflection of the spring, unit: mm, range: 0.1 to 1000 mm}
  W: {name: load at full lift, heading: Loads on the spring}
  W_min: {name: load with the valve shut, heading: Loads on the spring}

without: [safe-load]

relations:
  - equation: W_min = (pi/4)*D_v^2*p_1
    before: index
    text: The valve is about to open when the thrust on it equals the load in the spring,
  - equation: W = (pi/4)*D_v^2*p_2
    before: index
    text: At full lift the spring balances the higher pressure,
  - equation: W = W_min*(delta_0 + delta)/delta_0
    unless: {absent: W_min}
    before: index
    text: The load is proportional to the deflection, and the lift adds to the initial deflection,
  - equation: k = W_min/delta_0
    when: {given: [delta_0]}
    before: index
    restates: true
    text: The rate is the load for each unit of deflection. With the valve shut,
  - equation: delta_max = delta_0 + delta
    when: {given: [delta_0]}
    before: full-deflection
    restates: true
    text: At full lift the spring is deflected by
  - id: pressure-rises
    exists: p_2 > p_1
    text: The valve opens at {{ p_1.value }}, so it cannot be at full lift at {{ p_2.value }}. Lifting it loads the spring further, and that takes a higher pressure.
  - warning: Nothing fixes the load with the valve shut, so the spring is taken as slack and the lift as its whole deflection. Give {{ p_1 }} or {{ delta_0 }}.
    if: delta > 0
    when: {absent: W_min, uses: [delta]}

find: [W, d, D, D_o, n, n_t, L_f, p]

examples:
  - given: {D_v: 60 mm, p_1: 1.2 MPa, delta: 10 mm, delta_0: 35 mm, C: 5, tau: 500 MPa, G: 80 GPa}
    find: [W, d, D, n, L_f, p]
  - given: {D_v: 65 mm, p_1: 0.7 MPa, p_2: 0.85 MPa, delta: 5 mm, C: 6, tau: 550 MPa, G: 84 GPa}
    options: {ends: loops}
    find: [d, n, delta_0, L_f]
