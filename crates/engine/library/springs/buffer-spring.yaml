kind: method
name: buffer-spring
title: Buffer spring
extends: helical-spring
about: >
  One or more like springs, side by side, bring a moving mass to rest. If they are preloaded to `W_min`, then `delta` is the stroke.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23

symbols:
  m: {name: moving mass, unit: kg, range: 0.01 to 2e6 kg, acts_as: load}
  v: {name: speed of the mass, unit: m/s, range: 0.01 to 100 m/s, acts_as: load}
  z: {name: number of springs, count: true, absent: 1}
  U: {name: energy stored in one spring}

extras:
  W_0: {name: weight of the moving body, unit: N, acts_as: load}
  g: {name: acceleration due to gravity, unit: m/s^2, range: 9.7 to 10 m/s^2}

without: [safe-load]

relations:
  - equation: W_min = W*(1 - delta/delta_max)
    when: {given: [delta_max], uses: [delta]}
    before: stroke-energy
    restates: true
    text: The load is proportional to the deflection, so at the start of the stroke it is
  - equation: g = [9.81 m/s^2]
    when: {uses: [W_0]}
    before: index
    given_wins: true
    text: The acceleration due to gravity is
  - equation: m = W_0/g
    when: {uses: [W_0]}
    before: index
    text: The mass of the body is
  - equation: U = m*v^2/(2*z)
    when: {absent: W_min}
    before: index
    marks: 2
    heading: Energy to be absorbed
    text: All the kinetic energy of the mass goes into the springs. Each stores
  - equation: Delta_U = m*v^2/(2*z)
    unless: {absent: W_min}
    before: index
    marks: 2
    heading: Energy to be absorbed
    text: The kinetic energy of the mass adds to what the preload has already stored. In its stroke, each spring takes up
  - equation: Delta_U = (W + W_min)*delta/2
    unless: {absent: W_min, uses: [Delta_U]}
    before: index
    text: The energy taken up in the stroke is the mean load times the travel,

find: [W, d, D, n, n_t, L_f, p]

examples:
  - given: {m: 1500 kg, v: 1 m/s, z: 2, delta: 150 mm, C: 6, tau: 360 MPa, G: 84 GPa}
    find: [W, d, D, n, L_f]
  - given: {W_0: 20 kN, v: 1.2 m/s, k: 60 N/mm}
    find: [delta, W]
  - given: {m: 1500 kg, v: 1 m/s, z: 2, delta: 150 mm, W_min: 1000 N, C: 6, tau: 400 MPa}
    find: [W, k, d]
