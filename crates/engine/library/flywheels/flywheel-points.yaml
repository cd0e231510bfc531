kind: method
name: flywheel-points
title: Flywheel from a torque diagram of straight lines
extends: flywheel
about: >
  The torque is given at the corners of its diagram, over one whole cycle, and runs straight from each to the next.
  For a sudden change, give the same angle twice. The torque on the other side of the flywheel is steady.
source: Khurmi and Gupta, Theory of Machines, chapter 16

options:
  sign:
    name: sign of the torques
    values: [positive, negative]
    implied_by: {positive: 'min(torques) >= [0 N*m]', negative: 'max(torques) <= [0 N*m]'}
    says: {positive: '', negative: ''}

symbols:
  angles: {name: crank angles at the corners, tex: \theta, unit: deg, list: true, item: Corner}
  torques: {name: torques at the corners, tex: T, unit: N*m, list: true, signed: true, item: Corner}
  W_c: {name: work done in a cycle, unit: J, heading: Mean torque}
  C_E: {name: coefficient of fluctuation of energy}
  T_mean: {heading: Mean torque}

extras:
  widths: {name: angle covered by each line, tex: \Delta\theta, unit: deg, list: true, item: Line}
  works: {name: work under each line, tex: W, unit: J, list: true, signed: true, item: Line}
  gains: {name: work above the mean along each line, tex: W_e, unit: J, list: true, signed: true, item: Line}
  levels: {name: surplus at the start of each line, tex: E_s, unit: J, list: true, signed: true, item: Line}
  turns: {name: surplus where each line crosses the mean, tex: E_x, unit: J, list: true, signed: true, item: Line}
  E_max: {name: greatest surplus, unit: J, signed: true}
  E_min: {name: least surplus, unit: J, signed: true}

relations:
  - equation: widths = rest(angles) - front(angles)
    before: power
    text: The diagram is made of straight lines, which cover the angles
  - equation: works = ((front(torques) + rest(torques))/2)*widths
    before: power
    when: {sign: positive}
    marks: 2
    text: The work under each line is the area of a trapezium,
  - equation: works = (abs(front(torques) + rest(torques))/2)*widths
    before: power
    when: {sign: negative}
    marks: 2
    text: The torques all resist the motion, so their magnitudes are used. The work under each line is the area of a trapezium,
  - equation: W_c = sum(works)
    before: power
    text: The work done in a cycle is
  - equation: T_mean = W_c/sum(widths)
    before: power
    text: The steady torque that does the same work is
  - equation: gains = works - T_mean*widths
    before: mean-speed
    text: Along each line, the work exceeds that of the mean torque by
  - equation: levels = front(running(gains))
    before: mean-speed
    text: Adding these in turn gives the surplus at the start of each line,
  - &turning
    equation: turns = if((front(torques) - T_mean)*(rest(torques) - T_mean) < 0, levels + (front(torques) - T_mean)^2*widths/(2*(front(torques) - rest(torques))), levels)
    before: mean-speed
    marks: 2
    when: {sign: positive}
    text: The surplus turns back where a line crosses the mean torque. Up to that point, the line adds the area of a triangle,
  - <<: *turning
    equation: turns = if((front(torques) + T_mean)*(rest(torques) + T_mean) < 0, levels + (front(torques) + T_mean)^2*widths/(2*(rest(torques) - front(torques))), levels)
    when: {sign: negative}
  # The surplus can peak outside `turns` only at the start, where it is zero, if the torque jumps as the cycle repeats.
  - equation: E_max = if(max(turns) >= [0 J], max(turns), [0 J])
    before: mean-speed
    then: the surplus is no higher at the start of the cycle
    else: the surplus is highest at the start of the cycle
    text: The greatest surplus is
  - equation: E_min = if(min(turns) <= [0 J], min(turns), [0 J])
    before: mean-speed
    then: the surplus is no lower at the start of the cycle
    else: the surplus is lowest at the start of the cycle
    text: The least surplus is
  - equation: Delta_E = E_max - E_min
    before: mean-speed
    text: The greatest fluctuation of energy is
  - equation: C_E = Delta_E/W_c
    before: mean-speed
    text: The coefficient of fluctuation of energy is
  - id: in-order
    exists: min(rest(angles) - front(angles)) >= [0 deg]
    text: The crank angles do not rise from each corner to the next. Give them in order, each measured from the start of the cycle.
  # A cycle is whole if it ends on its first torque, spans a number of strokes, or goes a whole number of times into two revolutions.
  - id: whole-cycle
    valid: min(abs(sum(rest(torques) - front(torques)))/max(abs(torques)), abs(sin(sum(widths))), abs(sin(pi*[720 deg]/sum(widths)))) <= 0.01
    text: The diagram does not end on the torque at which it starts, and its angles do not span a cycle. Look for a missing corner.
  - id: diagram-peak
    valid: T_max >= 0.995*max(abs(torques))
    when: {uses: [T_max, d_s, a_1, L_k]}
    text: The greatest torque is taken as {{ T_max.value }}, but the diagram rises higher than that.

find: [T_mean, Delta_E, I, C_s]

figures:
  - {name: turning-moment, when: {sign: positive}}

examples:
  - given:
      angles: 0, 180, 540, 720, 1080 deg
      torques: 750, 3000, 3000, 750, 750 N*m
      N: 250 rpm
      m: 500 kg
      k: 0.6 m
    find: [P, Delta_E, C_s]
  - given:
      angles: 0, 90, 180, 360 deg
      torques: -200, -800, -200, -200 N*m
      N: 300 rpm
      C_s: 0.02
    find: [P, Delta_E, I]
