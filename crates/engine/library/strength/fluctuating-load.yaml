kind: method
name: fluctuating-load
abstract: true
title: The cycle of stress under a fluctuating load
about: >-
  What the fatigue methods share: the mean and variable stresses that an axial load and a bending moment cause.
  In bending, the side of the section that is examined is the one whose mean stress is tensile.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 6; Bhandari, Design of Machine Elements, chapter 5

options:
  cycle:
    name: cycle of stress
    values: [fluctuating, reversed, repeated]
    says:
      fluctuating: ''
      reversed: The stress is completely reversed.
      repeated: The stress rises from zero in each cycle.
  axial_load:
    name: cycle of the axial load
    values: [in-step, own-cycle, steady]
    implied_by:
      steady: [P_max = P_min, 'P_v <= [0 N]']
      own-cycle:
        - abs(P_m*P_v) > [0 N^2]
        - abs(P_m*P_max) > [0 N^2]
        - abs(P_max + P_min) > 0.005*abs(P_max)
        # A stress that peaks at zero is known only by its least value.
        - abs(sigma_max) <= [0 MPa]
    says:
      in-step: ''
      own-cycle: ''
      steady: The axial load is steady.
  mean_moment:
    name: sign of the mean bending moment
    values: [positive, negative]
    implied_by:
      negative:
        - M_max + M_min < [0 N*mm]
        - M_m < [0 N*mm]
        - M_max < [0 N*mm]
        - M_max < M_v
        - M_min + M_v < [0 N*mm]
        - F_max + F_min < [0 N]
        - F_max < [0 N]
    says: {positive: '', negative: ''}
  mean_stress:
    name: sign of the mean direct stress
    values: [tensile, compressive]
    implied_by:
      compressive:
        - P_max + P_min < [0 N]
        - P_m < [0 N]
        - P_max < [0 N]
        - P_max < P_v
        - P_min + P_v < [0 N]
        - P_max*(1 + load_ratio) < [0 N]
        - sigma_max + sigma_min < [0 MPa]
        - sigma_m < [0 MPa]
        - sigma_max < sigma_v
        - sigma_min + sigma_v < [0 MPa]
        - sigma_max*(1 + load_ratio) < [0 MPa]
    says: {tensile: '', compressive: ''}
  plate:
    name: way in which a plate is bent
    values: [on-edge, flat]
    says:
      on-edge: ''
      flat: The plate is bent across its thickness.

symbols:
  P_max: {name: greatest axial load, unit: N, signed: true}
  P_min: {name: least axial load, unit: N, signed: true}
  M_max: {name: greatest bending moment, unit: N*mm, signed: true, heading: Bending moments}
  M_min: {name: least bending moment, unit: N*mm, signed: true, heading: Bending moments}
  d: {name: diameter, unit: mm, range: 1 to 1500 mm, heading: Diameter, acts_as: size}
  sigma_max: {name: greatest stress, unit: MPa, signed: true, heading: Stresses in the cycle}
  sigma_min: {name: least stress, unit: MPa, signed: true, heading: Stresses in the cycle}
  sigma_m: {name: mean stress, unit: MPa, signed: true, heading: Stresses in the cycle}
  sigma_v: {name: variable stress, unit: MPa, heading: Stresses in the cycle, acts_as: load}

extras:
  P_m: {name: mean axial load, unit: N, signed: true}
  P_v: {name: variable axial load, unit: N, acts_as: load}
  M_m: {name: mean bending moment, unit: N*mm, signed: true}
  M_v: {name: variable bending moment, unit: N*mm, acts_as: load}
  F_max: {name: greatest load across the part, unit: N, signed: true}
  F_min: {name: least load across the part, unit: N, signed: true}
  l: {name: distance from the load to the section, unit: mm, acts_as: load}
  span: {name: span between the supports, tex: L, unit: mm, acts_as: load}
  load_ratio: {name: ratio of the least stress to the greatest, tex: R_s, plain: true, signed: true}
  w: {name: width of the plate, unit: mm, range: 1 to 5000 mm, acts_as: size}
  t: {name: thickness of the plate, unit: mm, range: 0.1 to 500 mm, heading: Thickness of the plate, acts_as: size}
  d_h: {name: diameter of the hole, unit: mm, at_most: w}
  A: {name: area of the section, unit: mm^2, acts_as: size}
  Z: {name: section modulus, unit: mm^3, acts_as: size}
  M_top: {name: greatest moment for the side in mean tension, tex: "M'_{max}", unit: N*mm, signed: true, heading: Bending moments}
  M_foot: {name: least moment for the side in mean tension, tex: "M'_{min}", unit: N*mm, signed: true, heading: Bending moments}
  sigma_cpeak: {name: greatest compressive stress, tex: \sigma_c, unit: MPa}

relations:
  # Loads
  - {equation: P_max = P_m + P_v, when: {uses: [P_m, P_v]}, text: The greatest axial load is}
  - {equation: P_min = P_m - P_v, when: {uses: [P_m, P_v]}, text: The least axial load is}
  - {equation: M_max = M_m + M_v, when: {uses: [M_m, M_v]}, text: The greatest bending moment is}
  - {equation: M_min = M_m - M_v, when: {uses: [M_m, M_v]}, text: The least bending moment is}
  - {equation: P_m = 0, when: {cycle: reversed, axial_load: in-step, given: [P_v]}, unless: {given: [P_m, P_max, P_min]}}
  - {equation: M_m = 0, when: {cycle: reversed, given: [M_v]}, unless: {given: [M_m, M_max, M_min]}}
  - equation: P_min = P_max
    when: {axial_load: steady}
    unless: {given: [P_min, P_v]}
    text: The axial load is steady, so
  # A moment, its load and its arm may all be stated, as by a step `M_max = F_max*l/4`, and then the problem's own moment holds.
  # Each group of four covers every other case once.
  - &greatest-moment
    equation: M_max = F_max*l
    when: {uses: [l]}
    unless: {given: [M_max, F_max, l]}
    text: The greatest bending moment at the section is
  - {<<: *greatest-moment, when: {given: [l]}, unless: {given: [M_max]}}
  - {<<: *greatest-moment, when: {uses: [l], given: [M_max]}, unless: {given: [F_max]}}
  - {<<: *greatest-moment, when: {uses: [l], given: [F_max]}, unless: {given: [l]}}
  - &least-arm
    equation: M_min = F_min*l
    when: {uses: [l]}
    unless: {given: [M_min, F_min, l]}
    text: The least bending moment at the section is
  - {<<: *least-arm, when: {given: [l]}, unless: {given: [M_min]}}
  - {<<: *least-arm, when: {uses: [l], given: [M_min]}, unless: {given: [F_min]}}
  - {<<: *least-arm, when: {uses: [l], given: [F_min]}, unless: {given: [l]}}
  - equation: M_max = F_max*span/4
    when: {uses: [span]}
    text: With the load at the middle of the span, the greatest bending moment is
  - equation: M_min = F_min*span/4
    when: {uses: [span]}
    text: The least bending moment is
  - equation: M_min = -M_max
    when: {cycle: reversed, axial_load: &apart [own-cycle, steady], uses: &bending [M_max, M_min, M_m, M_v, F_max, F_min]}
    unless: {given: &least-moment [M_min, F_min, M_v]}
    text: The bending is completely reversed, so the least moment is
  - equation: M_min = 0
    when: {cycle: repeated, axial_load: *apart, uses: *bending}
    unless: {given: *least-moment}

  # The sign of a moment only says which side of the section is stretched.
  - {equation: M_top = M_max, when: {mean_moment: positive, uses: *bending}}
  - {equation: M_foot = M_min, when: {mean_moment: positive, uses: *bending}}
  - equation: M_top = -M_min
    when: {mean_moment: negative, uses: *least-moment}
    text: The mean moment is negative, so it is the opposite side of the section that has a tensile mean stress. For that side the greatest moment is
  - equation: M_foot = -M_max
    when: {mean_moment: negative, uses: *least-moment}
    text: The least moment for that side is
  - equation: M_top = -M_max
    when: {mean_moment: negative}
    unless: {uses: *least-moment}
    text: The moment is negative, so it is the opposite side of the section that is stretched. For that side the greatest moment is
  - equation: M_foot = -M_min
    when: {mean_moment: negative}
    unless: {uses: *least-moment}
    text: The least moment for that side is

  # Sections
  - equation: A = w*t
    when: {uses: [w, t]}
    unless: {uses: [d_h]}
    text: The area of the section is
  - equation: A = (w - d_h)*t
    when: {uses: [d_h]}
    text: The area of the section through the hole is
  - equation: Z = t*w^2/6
    when: {plate: on-edge, uses: [w, t]}
    unless: {uses: [d_h]}
    text: With the plate bent in its own plane, the section modulus is
  - equation: Z = w*t^2/6
    when: {plate: flat}
    unless: {uses: [d_h]}
    text: With the plate bent across its thickness, the section modulus is
  - equation: Z = (w - d_h)*t^2/6
    when: {plate: flat, uses: [d_h]}
    text: With the plate bent across its thickness, the modulus of the section through the hole is
  - equation: A = (pi/4)*d^2
    when: &round {uses: [A, Z], uses_all: [d]}
    unless: &not-round {uses: [w, t, d_h], given: [A, Z]}
    text: The area of the section is
  - equation: Z = pi*d^3/32
    when: *round
    unless: *not-round
    text: The section modulus is

  # Stresses
  - equation: sigma_max = 4*P_max/(pi*d^2)
    when: {uses: &axial [P_max, P_min, P_m, P_v]}
    unless: {given: *bending, uses: &other [w, t, d_h, A, Z]}
    text: The greatest direct stress is
  - equation: sigma_min = 4*P_min/(pi*d^2)
    when: {uses: *axial}
    unless: {given: *bending, uses: *other}
    text: The least direct stress is
  - equation: sigma_max = 32*M_top/(pi*d^3)
    when: {uses: *bending}
    unless: {uses: &axial-or-other [P_max, P_min, P_m, P_v, w, t, d_h, A, Z]}
    text: The greatest bending stress is
  - equation: sigma_min = 32*M_foot/(pi*d^3)
    when: {uses: *bending}
    unless: {uses: *axial-or-other}
    text: The least bending stress is
  - equation: sigma_max = 4*P_max/(pi*d^2) + 32*M_top/(pi*d^3)
    when: {uses: *axial, given: *bending}
    unless: {uses: *other}
    text: With both loads at their greatest together, the greatest stress is
  - equation: sigma_min = 4*P_min/(pi*d^2) + 32*M_foot/(pi*d^3)
    when: {uses: *axial, given: *bending}
    unless: {uses: *other}
    text: The least stress, in the same fibre, is
  - equation: sigma_max = P_max/A
    when: {uses: *other}
    unless: {uses: *bending}
    text: The greatest direct stress is
  - equation: sigma_min = P_min/A
    when: {uses: *other}
    unless: {uses: *bending}
    text: The least direct stress is
  - equation: sigma_max = M_top/Z
    when: {uses: *other}
    unless: {uses: *axial}
    text: The greatest bending stress is
  - equation: sigma_min = M_foot/Z
    when: {uses: *other}
    unless: {uses: *axial}
    text: The least bending stress is
  - &greatest
    equation: sigma_max = P_max/A + M_top/Z
    when: &both {uses: *other, uses_all: [P_max, M_max]}
    text: With both loads at their greatest together, the greatest stress is
  - &least
    equation: sigma_min = P_min/A + M_foot/Z
    when: *both
    text: The least stress, in the same fibre, is
  # The same, where the loads are stated in other ways.
  - {<<: *greatest, when: &by-mean {uses: *other, uses_all: [P_m], given: *bending}, unless: {uses_all: [P_max, M_max]}}
  - {<<: *least, when: *by-mean, unless: {uses_all: [P_max, M_max]}}
  - {<<: *greatest, when: &by-peak {uses: *other, uses_all: [P_max], given: *bending}, unless: {uses: [P_m, M_max]}}
  - {<<: *least, when: *by-peak, unless: {uses: [P_m, M_max]}}
  - equation: sigma_min = load_ratio*sigma_max
    when: {uses: [load_ratio]}
    text: The least stress keeps its ratio to the greatest,

  # The cycle
  - &mean
    equation: sigma_m = (sigma_max + sigma_min)/2
    when: {cycle: fluctuating}
    text: The mean stress is
  - &variable
    equation: sigma_v = (sigma_max - sigma_min)/2
    when: {cycle: fluctuating}
    text: The variable stress is
  - {<<: *mean, when: {cycle: [reversed, repeated], axial_load: *apart}}
  - {<<: *variable, when: {cycle: [reversed, repeated], axial_load: *apart}}
  - equation: sigma_m = sigma_max/2
    when: {cycle: repeated, axial_load: in-step, mean_stress: tensile}
    text: The stress rises from zero in each cycle, so its mean is
  - equation: sigma_v = sigma_max/2
    when: {cycle: repeated, axial_load: in-step, mean_stress: tensile}
    text: The variable stress is
  # A repeated push is stated by both its ends, or by its peak alone.
  - {<<: *mean, when: &both-ends {cycle: repeated, axial_load: in-step, mean_stress: compressive, given: [sigma_min]}}
  - {<<: *variable, when: *both-ends}
  - equation: sigma_m = sigma_max/2
    when: &pushed {cycle: repeated, axial_load: in-step, mean_stress: compressive}
    unless: {given: [sigma_min]}
    text: The stress starts from zero in each cycle, so its mean is
  - equation: sigma_v = abs(sigma_max)/2
    when: *pushed
    unless: {given: [sigma_min]}
    text: The variable stress is
  - equation: sigma_m = 0
    when: {cycle: reversed, axial_load: in-step}
  - equation: sigma_v = sigma_max
    when: {cycle: reversed, axial_load: in-step, mean_stress: tensile}
    text: &reversed The stress is completely reversed, so the variable stress is
  - equation: sigma_v = abs(sigma_max)
    when: {cycle: reversed, axial_load: in-step, mean_stress: compressive}
    text: *reversed
  - equation: sigma_min = -sigma_max
    when: {cycle: reversed, axial_load: in-step, mean_stress: tensile, uses: [sigma_min]}
    unless: &least-stated {given: [sigma_min, P_min, M_min, F_min, P_m, P_v, M_m, M_v, load_ratio]}
    text: The stress is completely reversed, so its least value is
  - equation: sigma_min = [0 MPa]
    when: {cycle: repeated, axial_load: in-step, mean_stress: tensile, uses: [sigma_min]}
    unless: *least-stated
    text: The stress rises from zero in each cycle, so
  - equation: sigma_cpeak = sigma_v - sigma_m
    when: {mean_stress: compressive}
    unless: {given: *bending}
    text: The greatest compressive stress is
  - equation: sigma_cpeak = 32*M_top/(pi*d^3) - 4*P_min/(pi*d^2)
    when: {mean_stress: compressive, given: *bending}
    unless: {uses: *other}
    text: The greatest compressive stress, on the other side of the section, is
  - equation: sigma_cpeak = M_top/Z - P_min/A
    when: {mean_stress: compressive, given: *bending, uses: *other}
    text: The greatest compressive stress, on the other side of the section, is

  # Conditions
  - id: cycle
    valid: abs(sigma_max + sigma_min) <= 0.01*abs(sigma_max)
    when: {cycle: reversed}
    unless: {uses: *bending}
    text: A stress that runs from {{ sigma_min.value }} to {{ sigma_max.value }} is not completely reversed. Its cycle should be taken as fluctuating.
  - id: cycle
    valid: abs(M_max + M_min) <= 0.01*abs(M_max)
    when: {cycle: reversed, uses: *bending}
    text: A moment that runs from {{ M_min.value }} to {{ M_max.value }} is not completely reversed. Its cycle should be taken as fluctuating.
  - id: cycle
    valid: min(abs(sigma_min), abs(sigma_max)) <= 0.01*(sigma_max - sigma_min)
    when: {cycle: repeated}
    unless: {uses: *bending}
    text: A stress that runs from {{ sigma_min.value }} to {{ sigma_max.value }} does not rise from zero. Its cycle should be taken as fluctuating.
  - id: cycle
    valid: min(abs(M_min), abs(M_max)) <= 0.01*(M_max - M_min)
    when: {cycle: repeated, uses: *bending}
    text: A moment that runs from {{ M_min.value }} to {{ M_max.value }} does not rise from zero. Its cycle should be taken as fluctuating.
  - id: axial-cycle
    valid: abs(P_max + P_min) <= 0.01*abs(P_max)
    when: {cycle: reversed, axial_load: in-step, given: *bending}
    text: The axial load runs from {{ P_min.value }} to {{ P_max.value }}, but is worked here as if it were reversed with the bending. It has a cycle of its own.
  - id: axial-cycle
    valid: abs(P_min) <= 0.01*abs(P_max)
    when: {cycle: repeated, axial_load: in-step, given: *bending}
    text: The axial load runs from {{ P_min.value }} to {{ P_max.value }}, but is worked here as if it rose from zero with the bending. It has a cycle of its own.
  - id: thrust-cycle
    valid: P_max >= [0 N]
    when: {cycle: [reversed, repeated], axial_load: in-step, given: *bending}
    text: The axial load of {{ P_max.value }} is a push, and is worked here as if it came and went with the bending and eased it. If it is steady, its least value is the same as its greatest.
  # A push whose moment keeps in proportion to it is one load off the axis, so the two cannot peak in tension together.
  - id: eccentric-push
    valid: abs(P_max*M_top - P_min*M_foot) >= 0.001*(P_max - P_min)*(M_top - M_foot)
    when: {mean_stress: compressive, uses: *bending}
    text: The moment keeps in proportion to the push, as it does when one load acts off the axis. The two then partly cancel on the stretched side and add on the other, which is not how they are combined here. Each side should be examined with its own stresses.
  # Two formulas for one moment agree only at no load. A cycle that merely peaks at zero still has a variable stress.
  - id: loaded
    valid: abs(F_max) + sigma_v*l^2 > [0 N]
    when: {given: [M_max], uses_all: [F_max, l]}
    unless: {given: [F_max]}
    text: The load comes out as zero, since the moment is also taken as {{ F_max }} times {{ l }}. A length that is not the distance from the load to the section needs another symbol.
  - &one-arm
    id: one-arm
    valid: abs(M_max*F_min - M_min*F_max) <= 0.01*abs(M_max*F_min)
    when: {given: [M_max], uses_all: [F_max, F_min, l]}
    unless: {given: [M_min]}
    text: One of the two moments is stated, and the other is taken as its load times {{ l }}. They are not in proportion to their loads, so both should be stated.
  - {<<: *one-arm, when: {given: [M_min], uses_all: [F_max, F_min, l]}, unless: {given: [M_max]}}
  - id: load-order
    exists: P_min <= P_max
    text: The least axial load, {{ P_min.value }}, is above the greatest, {{ P_max.value }}. A push counts as negative, and the two should change places.
  - id: moment-order
    exists: M_min <= M_max
    text: The least bending moment, {{ M_min.value }}, is above the greatest, {{ M_max.value }}. The two should change places.
  - id: side
    valid: M_top + M_foot >= -0.01*abs(M_top)
    when: {cycle: fluctuating, uses: *bending}
    text: The mean bending stress is compressive on the side that is examined here. It is tensile on the opposite side, which fails first, so the moments should be taken with their signs changed.
  - id: ligament
    exists: d_h < w
    when: {uses: [d_h]}
    text: A hole of {{ d_h.value }} leaves nothing of a plate {{ w.value }} wide.
  - id: depth
    valid: t <= w
    when: {plate: on-edge, uses: *bending}
    text: The plate is taken to bend in its own plane, so that its width of {{ w.value }} is the depth of the beam. Its thickness of {{ t.value }} is greater than that, and if it is the depth then the two should change places.

symmetries:
  - {change: {M_max: -M_min, M_min: -M_max}, keeps: [d, t, sigma_m, sigma_v], when: {uses_all: [M_max, M_min]}}
  - {change: {F_max: -F_min, F_min: -F_max}, keeps: [d, t, sigma_m, sigma_v], when: {uses_all: [F_max, F_min]}}
  - {change: {M_m: -M_m}, keeps: [d, t, sigma_m, sigma_v], when: {uses_all: [M_m, M_v]}}
