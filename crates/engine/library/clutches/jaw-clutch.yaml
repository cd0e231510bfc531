kind: method
name: jaw-clutch
extends: clutch
title: Jaw clutch
about: A positive clutch with square jaws. The jaws of each half fill half of a ring, and share the torque equally.
source: The crushing and shear stresses of Khurmi and Gupta, A Textbook of Machine Design, chapter 4, applied to square jaws

symbols:
  n: {name: number of jaws on each half, count: true, range: 2 to 24}
  outer_ratio: {name: ratio of outer diameter to shaft diameter, tex: D_o/d_s, plain: true, range: 1.2 to 10}
  inner_ratio: {name: ratio of inner diameter to shaft diameter, tex: D_i/d_s, plain: true, range: 1 to 8}
  D_o: {name: outer diameter of the jaws, unit: mm, range: 10 to 1500 mm, heading: Diameters of the jaws, acts_as: size}
  D_i: {name: inner diameter of the jaws, unit: mm, at_most: D_o, heading: Diameters of the jaws}
  R_m: {name: mean radius of the jaws, unit: mm}
  b: {name: radial width of a jaw, unit: mm}
  h: {name: height of a jaw, unit: mm, heading: Height of the jaws}
  F_t: {name: tangential force on each jaw, unit: N, heading: Force on a jaw}
  sigma_c: {name: crushing stress on a jaw, unit: MPa, range: 2 to 400 MPa, as_limit: allowable crushing stress on a jaw, acts_as: strength}
  tau_j: {name: shear stress at the root of a jaw, unit: MPa, as_limit: allowable shear stress in a jaw, acts_as: strength}

relations:
  - {equation: outer_ratio = D_o/d_s, text: 'The outer diameter is in proportion to the shaft,'}
  - {equation: inner_ratio = D_i/d_s, text: 'The inner diameter is in proportion to the shaft,'}
  - {equation: R_m = (D_o + D_i)/4, text: The mean radius of the jaws is}
  - {equation: b = (D_o - D_i)/2, text: The radial width of a jaw is}
  - equation: T_d = n*F_t*R_m
    marks: 2
    text: The jaws share the torque equally at their mean radius,
  - id: crushing
    limit: F_t/(b*h) <= sigma_c
    marks: 2
    text: The crushing stress on the driving face of a jaw is
    heading: Check for crushing
    safe: The jaws are safe against crushing.
    unsafe: The jaws will be crushed. Make them higher, or use more of them.
  - id: shear
    limit: n*F_t/(pi*R_m*b) <= tau_j
    marks: 2
    text: The roots of the jaws make up half of the ring, and the shear stress on them is
    heading: Check for shear
    safe: The jaws are safe in shear.
    unsafe: The jaws will shear off. Use a larger outer diameter.

  - id: ring
    exists: D_i < D_o
    text: The inner diameter of {{ D_i.value }} is not less than the outer diameter of {{ D_o.value }}, which leaves no jaws.
  - id: shaft-fits
    exists: d_s <= D_i
    text: A shaft of {{ d_s.value }} will not pass through jaws whose inner diameter is {{ D_i.value }}. Take a larger inner diameter.
  - id: short-jaws
    valid: h <= pi*R_m/n
    text: A jaw is {{ h.value }} high and only {{ right.value }} thick, so bending at its root matters more than the shear that is worked here. Use lower jaws on a larger diameter.

find: [T_d, d_s, D_o, D_i, F_t, h, tau_j]

examples:
  - given: {P: 15 kW, N: 120 rpm, tau: 40 MPa, outer_ratio: 2.2, inner_ratio: 1.2, n: 3, sigma_c: 20 MPa}
    find: [T_d, d_s, D_o, D_i, F_t, h, tau_j]
