kind: method
name: clutch
abstract: true
title: Clutch
about: What every clutch shares, namely the design torque and the shaft that carries it.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 24

symbols:
  P: {name: power transmitted, unit: W, range: 1 W to 20000 kW, heading: Power transmitted, acts_as: load}
  N: {name: speed, unit: rpm, range: 5 to 30000 rpm}
  K_s: {name: service factor, absent: 1, range: 1 to 5, acts_as: safety}
  T_d: {name: design torque, unit: N*m, heading: Torque, acts_as: load}

extras:
  T: {name: running torque, unit: N*m, heading: Torque, acts_as: load}
  d_s: {name: diameter of the shaft, unit: mm, range: 3 to 600 mm, heading: Diameter of the shaft}
  tau: {name: shear stress in the shaft, unit: MPa, range: 10 to 400 MPa, as_limit: allowable shear stress in the shaft, acts_as: strength}

relations:
  - id: design-torque
    equation: T_d = K_s*P/N
    marks: 2
    text: Torque and power are related by
  - equation: T_d = K_s*T
    when: {uses: [T]}
    restates: true
    text: The design torque is
  - equation: P = T*N
    when: {uses: [T]}
    text: The power at the running torque is
  - id: shaft
    limit: 16*T_d/(pi*d_s^3) <= tau
    when: {uses: [tau]}
    marks: 2
    text: The shear stress in the shaft is
    heading: Check of the shaft
    safe: The shaft is safe.
    unsafe: The shaft is overstressed. Use a larger one.
