kind: method
name: fatigue-life
extends: fatigue
title: Finite life on the S–N line
about: A part that need last only between a thousand and a million cycles, under one stress or a mixture of reversed stresses.
source: Bhandari, Design of Machine Elements, chapter 5

without: [fatigue, short-life]

symbols:
  N: {name: life of the part, reads: cycles, heading: Life, acts_as: safety}
  f: {name: fraction of the ultimate strength borne for a thousand cycles, plain: true, range: 0.6 to 1}
  S_3: {name: fatigue strength at a thousand cycles, unit: MPa, heading: The S–N line}
  b: {name: slope of the S–N line, signed: true, heading: The S–N line}
  S_f: {name: fatigue strength at the given life, unit: MPa, heading: Fatigue strength}
  FS: {absent: 1}
  stresses: {name: reversed stresses, tex: \sigma_i, unit: MPa, list: true, item: Stress}
  shares: {name: shares of the cycles, tex: \alpha_i, list: true}
  lives: {name: life at each stress alone, tex: N_i, list: true, heading: Life at each stress}

relations:
  - equation: f = 0.9
    unless: {uses: [f], given: [S_3]}
  - equation: f = 0.9
    when: {given: [S_3]}
    unless: {uses: [f], given: [sigma_u]}
  - equation: S_3 = f*sigma_u
    text: The strength at a thousand cycles is
  - equation: b = log10(S/S_3)/3
    marks: 2
    text: On logarithmic scales the line is straight, and falls to the endurance limit in three decades. Its slope is
  - equation: S_f = S_3*(N/1000)^b
    unless: {uses: [stresses], given: [N]}
    marks: 3
    text: Along the S–N line, the strength and the life are related by
  - equation: S_f = if(N <= 1000000, S_3*(N/1000)^b, S)
    when: {given: [N]}
    unless: {uses: [stresses]}
    marks: 3
    text: The fatigue strength at this life is
    then: the life lies on the sloping part of the S–N line
    else: the life lies where the S–N line of a steel is level
  - equation: lives = 1000*(stresses/S_3)^(1/b)
    when: {uses: [stresses]}
    marks: 3
    text: Acting alone, each stress would give the life
  - equation: 1/N = sum(shares/lives)
    when: {uses: [stresses]}
    marks: 3
    text: By Miner's rule, the part fails when the fractions of life used up add to one,
  - &goodman
    id: life
    limit: sigma_v/S_f + K_fm*sigma_m/sigma_u <= 1/FS
    when: {criterion: goodman}
    unless: {cycle: reversed, mean_stress: compressive, uses: [stresses]}
    marks: 3
    text: By Goodman's line,
    heading: Check for fatigue
    safe: The part will last for this life.
    unsafe: The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.
  - &modified
    <<: *goodman
    when: {criterion: modified-goodman}
    text: On the modified Goodman diagram, fatigue is governed by Goodman's line,
  - &soderberg
    <<: *goodman
    limit: sigma_v/S_f + K_fm*sigma_m/sigma_yt <= 1/FS
    when: {criterion: soderberg}
    text: By Soderberg's line,
  - &gerber
    <<: *goodman
    limit: FS*sigma_v/S_f + (FS*K_fm*sigma_m/sigma_u)^2 <= 1
    when: {criterion: gerber}
    text: By Gerber's parabola,
  - &ellipse
    <<: *goodman
    limit: sqrt((sigma_v/S_f)^2 + (K_fm*sigma_m/sigma_yt)^2) <= 1/FS
    when: {criterion: asme-elliptic}
    text: By the ASME ellipse,
  # Reversed bending has a mean stress if the axial load has one.
  - {<<: *goodman, when: {criterion: goodman, cycle: reversed, axial_load: &apart [own-cycle, steady]}, unless: &tensile {mean_stress: compressive, uses: [stresses]}}
  - {<<: *modified, when: {criterion: modified-goodman, cycle: reversed, axial_load: *apart}, unless: *tensile}
  - {<<: *soderberg, when: {criterion: soderberg, cycle: reversed, axial_load: *apart}, unless: *tensile}
  - {<<: *gerber, when: {criterion: gerber, cycle: reversed, axial_load: *apart}, unless: *tensile}
  - {<<: *ellipse, when: {criterion: asme-elliptic, cycle: reversed, axial_load: *apart}, unless: *tensile}
  - &pressed
    <<: *goodman
    limit: sigma_v/S_f + K_fm*max(sigma_m, [0 MPa])/sigma_u <= 1/FS
    when: {criterion: goodman, mean_stress: compressive}
    unless: {uses: [stresses]}
    text: A compressive mean stress does not hasten fatigue, and counts as zero. By Goodman's line,
  - <<: *pressed
    when: {criterion: modified-goodman, mean_stress: compressive}
    text: A compressive mean stress does not hasten fatigue, and counts as zero. On the modified Goodman diagram, fatigue is governed by Goodman's line,
  - <<: *goodman
    limit: sigma_v/S_f + K_fm*max(sigma_m, [0 MPa])/sigma_yt <= 1/FS
    when: {criterion: soderberg, mean_stress: compressive}
    unless: {uses: [stresses]}
    text: A compressive mean stress does not hasten fatigue, and counts as zero. By Soderberg's line,
  - <<: *goodman
    limit: FS*sigma_v/S_f + (FS*K_fm*max(sigma_m, [0 MPa])/sigma_u)^2 <= 1
    when: {criterion: gerber, mean_stress: compressive}
    unless: {uses: [stresses]}
    text: A compressive mean stress does not hasten fatigue, and counts as zero. By Gerber's parabola,
  - <<: *goodman
    limit: sqrt((sigma_v/S_f)^2 + (K_fm*max(sigma_m, [0 MPa])/sigma_yt)^2) <= 1/FS
    when: {criterion: asme-elliptic, mean_stress: compressive}
    unless: {uses: [stresses]}
    text: A compressive mean stress does not hasten fatigue, and counts as zero. By the ASME ellipse,
  - <<: *goodman
    limit: sigma_v <= S_f/FS
    when: {cycle: reversed, axial_load: in-step}
    unless: *tensile
    text: With no mean stress, the variable stress is compared directly with the fatigue strength,
  - remark: The factor of safety is less than 1, so the part will not last for this life.
    if: FS < 0.9995
  - id: falling-line
    exists: S < S_3
    text: The endurance limit of {{ S.value }} is not below the strength at a thousand cycles, {{ S_3.value }}, so there is no falling S–N line.
  - id: low-cycle
    valid: N >= 999.5
    text: The S–N line starts at a thousand cycles. A life of {{ N.value }} lies in low-cycle fatigue, where the line does not hold.
  - id: finite-life
    valid: N <= 1000500
    unless: {uses: [stresses], given: [N]}
    text: The S–N line of a steel turns level at a million cycles, at the endurance limit of {{ S.value }}. At {{ S_f.value }} the life has no limit, and {{ N.value }} is only the sloping line carried on.
  - id: whole-life
    valid: sum(shares) = 1
    when: {uses: [stresses]}
    text: The shares of the cycles add up to {{ left.value }}, and not to 1. The life that is found is right only if they are shares of the whole, and the other cycles do no damage.
  - id: damaging
    valid: min(stresses) >= S
    when: {uses: [stresses]}
    text: The stress of {{ left.value }} is below the endurance limit of {{ S.value }}. By Miner's rule it does no damage, but it is counted here on the sloping line carried on, so the life is too short. It should be left out, with its share.
  - id: highest-stress
    valid: max(stresses) <= S_3
    when: {uses: [stresses]}
    text: The stress of {{ left.value }} is above the strength at a thousand cycles, {{ S_3.value }}, where the S–N line starts. The line does not give its life.
  - id: bare-stresses
    valid: FS = 1
    when: {uses: [stresses]}
    text: The factor of safety of {{ FS.value }} is not applied here. Each stress in the list should first be multiplied by it.
  - id: reversed-stresses
    valid: sigma_m = [0 MPa]
    when: {uses: [stresses]}
    text: The stresses in the list are taken as completely reversed, so the mean stress of {{ sigma_m.value }} is left out. Each should first be turned into the reversed stress that is as severe.
  - id: reversed-list
    valid: max(stresses) <= [0 MPa]
    when: {cycle: repeated, uses: [stresses]}
    text: The stresses in the list are taken as completely reversed, although they are said to rise from zero. Each should first be turned into the reversed stress that is as severe.
  - id: elastic-list
    valid: max(stresses) <= 1.001*sigma_yt
    when: {uses: [stresses]}
    text: The stress of {{ left.value }} is above the yield strength of {{ sigma_yt.value }}. The part yields in its first cycle at that stress, whatever its life in fatigue.
  - id: line-start
    exists: S_3 <= sigma_u
    when: {given: [S_3]}
    text: The strength at a thousand cycles, {{ S_3.value }}, is above the ultimate strength of {{ sigma_u.value }}, which is true of no material.

symmetries:
  - {change: {M_max: -M_min, M_min: -M_max}, keeps: [N], when: {uses_all: [M_max, M_min]}}
  - {change: {F_max: -F_min, F_min: -F_max}, keeps: [N], when: {uses_all: [F_max, F_min]}}

find: [S, S_f, N, d]

examples:
  - given: {sigma_max: 320 MPa, sigma_u: 600 MPa, sigma_e: 300 MPa, K_sur: 0.8, K_sz: 0.85}
    options: {cycle: reversed}
    find: [S, N]
  - given: {M_max: 300 N*m, M_min: -100 N*m, N: 50000, sigma_u: 600 MPa, sigma_e: 220 MPa, FS: 1.5}
    find: [S_f, d]
  - given: {stresses: '350, 420, 480 MPa', shares: '0.7, 0.2, 0.1', sigma_u: 700 MPa, sigma_e: 280 MPa}
    find: [lives, N]
