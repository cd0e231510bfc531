kind: method
name: flywheel-diagram
title: Flywheel from the areas of a turning-moment diagram
extends: flywheel
about: >
  The `areas` between the torque curve and the mean torque line, taken in order and signed, give the fluctuation of energy.
  If they are already in units of energy, give them as `energies`.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 22

symbols:
  areas: {name: areas above and below the mean torque line, tex: a_i, unit: mm^2, list: true, signed: true, item: Loop}
  torque_scale: {name: scale of torque, tex: s_T, unit: N*m/mm}
  angle_scale: {name: scale of crank angle, tex: s_\theta, unit: deg/mm, range: 0.05 to 60 deg/mm}

extras:
  energy_scale: {name: energy for each unit of area, tex: s_E, unit: J/mm^2}
  levels: {name: energy above that at the start, tex: e, unit: mm^2, list: true, signed: true, labels: letters, item: Point}
  e_max: {name: highest level of energy, unit: mm^2, signed: true}
  e_min: {name: lowest level of energy, unit: mm^2, signed: true}
  energies: {name: gains and losses of energy, tex: E_i, unit: J, list: true, signed: true, item: Loop}
  stored: {name: energy above that at the start, tex: E, unit: J, list: true, signed: true, labels: letters, item: Point}

relations:
  - equation: energy_scale = torque_scale*angle_scale
    before: mean-speed
    text: Work is torque times angle in radians. A unit area of the diagram stands for
  - equation: levels = running(areas)
    before: mean-speed
    marks: 2
    text: Let A, B, C, … be the points where the curve crosses the mean line. Adding the areas in turn gives the energy at each, measured from that at A,
  - equation: e_max = max(levels)
    before: mean-speed
    marks: 0.5
    text: The flywheel runs fastest where this is highest,
  - equation: e_min = min(levels)
    before: mean-speed
    marks: 0.5
    text: It runs slowest where this is lowest,
  - equation: Delta_E = (e_max - e_min)*energy_scale
    unless: {given: [energies]}
    before: mean-speed
    marks: 2
    text: The greatest fluctuation of energy is the difference between the two,
  - equation: stored = running(energies)
    when: {given: [energies]}
    before: mean-speed
    marks: 2
    text: Let A, B, C, … be the points where the curve crosses the mean line. Adding the gains and losses in turn gives the energy at each, measured from that at A,
  - equation: Delta_E = max(stored) - min(stored)
    when: {given: [energies]}
    before: mean-speed
    marks: 2
    text: The greatest fluctuation of energy lies between the highest and the lowest of these,
  - id: areas-balance
    exists: abs(sum(areas)) <= max(abs(areas))/10000
    unit: mm^2
    text: The areas do not add up to zero, as those of a whole cycle must. They are out by {{ left.value }}. Look for a wrong sign or a missing area.
  - id: energies-balance
    exists: abs(sum(energies)) <= max(abs(energies))/10000
    unit: J
    when: {given: [energies]}
    text: The gains and losses do not add up to zero, as those of a whole cycle must. They are out by {{ left.value }}. Look for a wrong sign or a missing value.

symmetries:
  - {change: {areas: -areas}, keeps: [Delta_E, I, m], when: {given: [areas]}}
  - {change: {energies: -energies}, keeps: [Delta_E, I, m], when: {given: [energies]}}

figures:
  - {name: turning-moment}

examples:
  - given:
      areas: +160, -172, +168, -191, +197, -162 mm^2
      torque_scale: 250 N*m/mm
      angle_scale: 3 deg/mm
      N: 600 rpm
      C_s: ±1 %
      sigma_t: 6 MPa
      rho: 7250 kg/m^3
      width_ratio: 2
    find: [Delta_E, D, m, t, b]
  - given:
      energies: +530, -330, +380, -470, +180, -290 J
      N: 400 rpm
      C_s: 0.02
    find: [Delta_E, I]
