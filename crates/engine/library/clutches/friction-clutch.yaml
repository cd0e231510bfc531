kind: method
name: friction-clutch
abstract: true
extends: clutch
title: Friction clutch
about: What plate and cone clutches share, namely a ring of facing, and the time and heat of slipping.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 24; Bhandari, Design of Machine Elements, chapter 11

options:
  theory:
    name: theory of the facing
    values: [uniform-wear, uniform-pressure]
    says:
      uniform-wear: Assume uniform wear.
      uniform-pressure: Assume uniform pressure.

symbols:
  mu: {name: coefficient of friction, range: 0.02 to 0.7, acts_as: strength}
  R_o: {name: outer radius of the facing, unit: mm, range: 5 to 1500 mm, heading: Size of the facing, acts_as: size}
  R_i: {name: inner radius of the facing, unit: mm, at_most: R_o, heading: Size of the facing}
  R_m: {name: mean radius of the facing, unit: mm}
  F_a: {name: axial force, unit: N, heading: Axial force}

extras:
  D_o: {name: outer diameter of the facing, unit: mm, range: 10 to 3000 mm, heading: Size of the facing, acts_as: size}
  D_i: {name: inner diameter of the facing, unit: mm, at_most: D_o, heading: Size of the facing}
  D_m: {name: mean diameter of the facing, unit: mm}
  m_d: {name: mass of the driven parts, unit: kg}
  k_d: {name: radius of gyration of the driven parts, unit: mm}
  I: {name: moment of inertia of the driven parts, unit: kg*m^2}
  I_1: {name: moment of inertia of the driving parts, unit: kg*m^2}
  t_e: {name: time of slipping, unit: s, heading: Time of slipping}
  E_h: {name: energy lost in slipping, unit: J, heading: Heat of one engagement}
  m_h: {name: mass that takes up the heat, unit: kg}
  c_p: {name: specific heat, unit: J/kg/K, range: 300 to 1200 J/kg/K}
  Delta_T: {name: rise of temperature, unit: K, range: 0 to 400 K, heading: Heat of one engagement}

relations:
  - {id: outer-diameter, equation: D_o = 2*R_o, text: The outer diameter is}
  - {equation: D_i = 2*R_i, text: The inner diameter is}
  - {equation: D_m = 2*R_m, text: The mean diameter is}
  - id: inertia
    equation: I = m_d*k_d^2
    text: The moment of inertia of the driven parts is
  - equation: t_e = I*N/T_d
    when: {uses: [t_e]}
    unless: {uses: [I_1]}
    marks: 2
    text: The friction torque speeds up the driven parts evenly from rest, and the clutch slips for
  - equation: E_h = I*N^2/2
    when: {uses: [E_h, Delta_T]}
    unless: {uses: [I_1]}
    marks: 2
    text: While the driving shaft keeps its speed, slipping turns as much energy into heat as the driven parts gain,
  - equation: t_e = I*I_1*N/((I + I_1)*T_d)
    when: {uses: [I_1]}
    marks: 2
    text: The friction torque slows the driving parts and speeds up the driven parts from rest. Their speeds meet after
  - equation: E_h = I*I_1*N^2/(2*(I + I_1))
    when: {uses: [I_1]}
    marks: 2
    text: The kinetic energy that is lost as the two speeds meet is
  - equation: E_h = m_h*c_p*Delta_T
    when: {uses: [Delta_T]}
    text: If no heat escapes during the engagement, the heat stored is

  - id: ring
    exists: R_i < R_o
    text: The inner radius of {{ R_i.value }} is not less than the outer radius of {{ R_o.value }}, which leaves no facing.
  - id: shaft-fits
    exists: d_s <= 2*R_i
    unit: mm
    text: A shaft of {{ d_s.value }} will not pass through a facing whose inner diameter is {{ right.value }}. Take a larger inner diameter.
  - id: rim-speed
    valid: N*R_o <= [120 m/s]
    unit: m/s
    text: The edge of the facing runs at {{ left.value }}, and an ordinary facing may burst above about 120 m/s. Use a smaller clutch with more faces, or a lower speed.

symmetries:
  - {change: {I: I_1, I_1: I}, keeps: [t_e, E_h], when: {given: [I_1]}, unless: {given: [m_d, k_d, t_e, E_h]}}
