kind: method
name: flywheel-sines
title: Flywheel from a torque given as a sum of sines
extends: flywheel
about: >
  The torque is `T_mean + T_s1 sin θ + T_c1 cos θ + T_s2 sin 2θ + T_c2 cos 2θ + …`, up to the fourth harmonic; give the terms that it has.
  If the resisting torque varies too, give the driving torque's terms less the resisting torque's.
source: Khurmi and Gupta, Theory of Machines, chapter 16

symbols:
  T_s1: {name: amplitude of the first sine term, unit: N*m, signed: true, absent: 0}
  T_c1: {name: amplitude of the first cosine term, unit: N*m, signed: true, absent: 0}
  T_s2: {name: amplitude of the second sine term, unit: N*m, signed: true, absent: 0}
  T_c2: {name: amplitude of the second cosine term, unit: N*m, signed: true, absent: 0}
  T_s3: {name: amplitude of the third sine term, unit: N*m, signed: true, absent: 0}
  T_c3: {name: amplitude of the third cosine term, unit: N*m, signed: true, absent: 0}
  T_s4: {name: amplitude of the fourth sine term, unit: N*m, signed: true, absent: 0}
  T_c4: {name: amplitude of the fourth cosine term, unit: N*m, signed: true, absent: 0}
  theta_1: {name: crank angle at the greatest speed, unit: deg, heading: Fluctuation of energy}
  theta_2: {name: crank angle at the least speed, unit: deg, heading: Fluctuation of energy}
  theta_a: {name: crank angle at which the acceleration is wanted, unit: deg}

extras:
  theta: {name: crank angle, unit: deg}
  E_max: {name: greatest surplus of energy, unit: J, signed: true}
  E_min: {name: least surplus of energy, unit: J, signed: true}
  theta_p: {name: crank angle at the peak of the torque, unit: deg}
  T_p: {name: peak of the torque, unit: N*m}

relations:
  - equation: theta_1 = where_greatest(T_c1*sin(theta) - T_s1*cos(theta) + (T_c2/2)*sin(2*theta) - (T_s2/2)*cos(2*theta) + (T_c3/3)*sin(3*theta) - (T_s3/3)*cos(3*theta) + (T_c4/4)*sin(4*theta) - (T_s4/4)*cos(4*theta), theta, [0 deg], [360 deg])
    before: mean-speed
    marks: 2
    text: The surplus of energy is the integral of the torque in excess of the mean. It is greatest where that excess falls through zero,
  - equation: theta_2 = where_least(T_c1*sin(theta) - T_s1*cos(theta) + (T_c2/2)*sin(2*theta) - (T_s2/2)*cos(2*theta) + (T_c3/3)*sin(3*theta) - (T_s3/3)*cos(3*theta) + (T_c4/4)*sin(4*theta) - (T_s4/4)*cos(4*theta), theta, [0 deg], [360 deg])
    before: mean-speed
    text: It is least where the excess rises through zero,
  - equation: E_max = T_c1*sin(theta_1) - T_s1*cos(theta_1) + (T_c2/2)*sin(2*theta_1) - (T_s2/2)*cos(2*theta_1) + (T_c3/3)*sin(3*theta_1) - (T_s3/3)*cos(3*theta_1) + (T_c4/4)*sin(4*theta_1) - (T_s4/4)*cos(4*theta_1)
    before: mean-speed
    text: The greatest surplus is
  - equation: E_min = T_c1*sin(theta_2) - T_s1*cos(theta_2) + (T_c2/2)*sin(2*theta_2) - (T_s2/2)*cos(2*theta_2) + (T_c3/3)*sin(3*theta_2) - (T_s3/3)*cos(3*theta_2) + (T_c4/4)*sin(4*theta_2) - (T_s4/4)*cos(4*theta_2)
    before: mean-speed
    text: The least surplus is
  - equation: Delta_E = E_max - E_min
    before: mean-speed
    text: The greatest fluctuation of energy is
  - equation: T_a = T_s1*sin(theta_a) + T_c1*cos(theta_a) + T_s2*sin(2*theta_a) + T_c2*cos(2*theta_a) + T_s3*sin(3*theta_a) + T_c3*cos(3*theta_a) + T_s4*sin(4*theta_a) + T_c4*cos(4*theta_a)
    when: {uses: [theta_a]}
    before: acceleration
    text: At this crank angle the torque exceeds the mean by
  - equation: theta_p = where_greatest(T_s1*sin(theta) + T_c1*cos(theta) + T_s2*sin(2*theta) + T_c2*cos(2*theta) + T_s3*sin(3*theta) + T_c3*cos(3*theta) + T_s4*sin(4*theta) + T_c4*cos(4*theta), theta, [0 deg], [360 deg])
    when: {uses: &peak [theta_p, T_p, T_max, d_s, a_1, L_k]}
    text: The torque is greatest at
  - equation: T_p = T_mean + T_s1*sin(theta_p) + T_c1*cos(theta_p) + T_s2*sin(2*theta_p) + T_c2*cos(2*theta_p) + T_s3*sin(3*theta_p) + T_c3*cos(3*theta_p) + T_s4*sin(4*theta_p) + T_c4*cos(4*theta_p)
    when: {uses: *peak}
    text: The peak of the torque is
  - id: diagram-peak
    valid: T_max >= 0.995*T_p
    when: {uses: [T_max, d_s, a_1, L_k]}
    text: The greatest torque is taken as {{ T_max.value }}, but the torque rises to {{ T_p.value }}.
  - id: fluctuates
    exists: Delta_E > [0 J]
    text: The torque has no sine or cosine term, so it is steady and needs no flywheel.

symmetries:
  - change: {T_s1: -T_s1, T_c1: -T_c1, T_s2: -T_s2, T_c2: -T_c2, T_s3: -T_s3, T_c3: -T_c3, T_s4: -T_s4, T_c4: -T_c4}
    keeps: [Delta_E, I, C_s]

find: [Delta_E, I, C_s]

figures:
  - {name: turning-moment}

examples:
  - given: {T_mean: 20 kN*m, T_s2: 9.5 kN*m, T_c2: -5.7 kN*m, N: 180 rpm, C_s: 1 %, theta_a: 45 deg}
    find: [P, Delta_E, I, alpha]
  - given: {T_s1: -600 N*m, T_s3: 1500 N*m, N: 300 rpm, I: 1000 kg*m^2}
    find: [Delta_E, C_s]
