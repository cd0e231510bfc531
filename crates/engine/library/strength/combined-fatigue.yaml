kind: method
name: combined-fatigue
extends: fatigue
title: Fatigue under bending with torsion
about: >-
  A round shaft under a fluctuating torque, with or without a fluctuating bending moment. The stresses are combined by
  distortion energy, or each is turned into an equivalent steady stress on Soderberg's line and the two are combined by greatest shear.
  With a torque alone, the variable stress and the peak stress may each be held to a limit of its own.
source: Bhandari, Design of Machine Elements, chapter 5; Khurmi and Gupta, A Textbook of Machine Design, chapter 6

options:
  combine:
    name: way of combining the stresses
    values: [distortion-energy, equivalent-stress, torsion-only]
    says:
      distortion-energy: Combine the stresses by the distortion energy theory.
      equivalent-stress: Combine the equivalent steady stresses by the maximum shear stress theory.
      torsion-only: The shaft carries torque alone.
  torque:
    name: cycle of the torque
    values: [fluctuating, steady]
    says:
      fluctuating: ''
      steady: The torque is steady.

without: [fatigue, yield, first-yield, endurance, tensile-mean, elastic, crushing, notch-in-limit, size-in-tension]

symbols:
  T_max: {name: greatest torque, unit: N*mm, signed: true}
  T_min: {name: least torque, unit: N*mm, signed: true}
  T_m: {name: mean torque, unit: N*mm, signed: true, acts_as: load}
  T_v: {name: variable torque, unit: N*mm, acts_as: load}
  tau_m: {name: mean shear stress, unit: MPa, signed: true, heading: Mean and variable shear stresses, acts_as: load}
  tau_v: {name: variable shear stress, unit: MPa, heading: Mean and variable shear stresses, acts_as: load}
  sigma_ymax: {name: greatest stress at right angles to the first, unit: MPa, signed: true}
  sigma_ymin: {name: least stress at right angles to the first, unit: MPa, signed: true}
  sigma_ym: {name: mean stress at right angles to the first, unit: MPa, signed: true, heading: Stresses in the cycle}
  sigma_yv: {name: variable stress at right angles to the first, unit: MPa, heading: Stresses in the cycle}
  K_fs: {name: fatigue stress concentration factor in torsion, absent: 1, range: 1 to 10}
  K_fsm: {name: notch factor on the mean shear stress, absent: 1, range: 1 to 10}
  sigma_me: {name: equivalent mean stress, tex: \sigma'_m, unit: MPa, heading: Equivalent stresses}
  sigma_ve: {name: equivalent variable stress, tex: \sigma'_v, unit: MPa, heading: Equivalent stresses}
  shear_endurance_ratio: {name: ratio of the endurance limit in shear to that in bending, tex: \tau_e/\sigma_e, plain: true, range: 0.4 to 0.8}
  shear_yield_ratio: {name: ratio of the yield strength in shear to that in tension, tex: '\tau_y/\sigma_{yt}', plain: true, range: 0.4 to 0.8}
  tau_e: {name: endurance limit of the specimen in shear, unit: MPa, range: 5 to 800 MPa, heading: Strengths in shear, acts_as: strength}
  tau_y: {name: yield strength in shear, unit: MPa, range: 10 to 1500 MPa, heading: Strengths in shear, acts_as: strength}
  S_s: {name: endurance limit of the part in shear, unit: MPa, heading: Strengths in shear}
  sigma_es: {name: equivalent steady normal stress, unit: MPa, heading: Equivalent stresses}
  tau_es: {name: equivalent steady shear stress, unit: MPa, heading: Equivalent stresses}

relations:
  - equation: sigma_m = 0
    unless: {cycle: reversed, uses: &bending [M_max, M_min, M_m, M_v, F_max, F_min, P_max, P_min, P_m, P_v, sigma_max, sigma_min, sigma_m, sigma_v]}
  - equation: sigma_v = 0
    unless: {uses: *bending}
  # A load or a stress that is given by one of its two parts has no other.
  - equation: sigma_m = 0
    when: {cycle: fluctuating, given: [sigma_v]}
    unless: {uses: &with-mean [M_max, M_min, M_m, M_v, F_max, F_min, P_max, P_min, P_m, P_v, sigma_max, sigma_min, sigma_m, load_ratio]}
  - equation: sigma_v = 0
    when: {cycle: fluctuating, given: [sigma_m]}
    unless: {uses: [M_max, M_min, M_m, M_v, F_max, F_min, P_max, P_min, P_m, P_v, sigma_max, sigma_min, sigma_v, load_ratio]}
  - equation: M_m = [0 N*mm]
    when: {cycle: fluctuating, given: [M_v]}
    unless: {uses: [M_max, M_min, M_m, F_max, F_min, load_ratio], given: [sigma_max, sigma_min, sigma_m]}
    text: No mean bending moment is stated, so
  - {equation: tau_m = 0, when: {torque: fluctuating, given: [tau_v]}, unless: {uses: [T_max, T_min, T_m, T_v, tau_m]}}
  - {equation: tau_v = 0, when: {torque: fluctuating, given: [tau_m]}, unless: {uses: [T_max, T_min, T_m, T_v, tau_v]}}
  - {equation: tau_m = 0, when: {torque: fluctuating, given: [T_v]}, unless: {uses: [T_max, T_min, T_m, tau_m]}}
  - {equation: tau_v = 0, when: {torque: fluctuating, given: [T_m]}, unless: {uses: [T_max, T_min, T_v, tau_v]}}
  - equation: sigma_ym = (sigma_ymax + sigma_ymin)/2
    when: {uses: &biaxial [sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}
    text: In the second direction, the mean stress is
  - equation: sigma_yv = (sigma_ymax - sigma_ymin)/2
    when: {uses: *biaxial}
    text: The variable stress in that direction is
  - equation: tau_m = 0
    unless: {uses: &twisting [T_max, T_min, T_m, T_v, tau_m, tau_v]}
  - equation: tau_v = 0
    when: {torque: fluctuating}
    unless: {uses: *twisting}
  # With no normal stress, the cycle that is named is that of the torque.
  - equation: T_min = -T_max
    when: {cycle: reversed, torque: fluctuating, uses: [T_max]}
    unless: &own-cycle {uses: *bending, given: [T_min, T_m, T_v]}
    text: The torque is completely reversed, so its least value is
  - {equation: T_min = 0, when: {cycle: repeated, torque: fluctuating, uses: [T_max]}, unless: *own-cycle}
  - equation: tau_m = 8*(T_max + T_min)/(pi*d^3)
    when: {torque: fluctuating, uses: *twisting}
    unless: {uses: [T_m, T_v]}
    text: The mean torque is half the sum of the greatest and the least, so the mean shear stress is
  - equation: tau_v = 8*(T_max - T_min)/(pi*d^3)
    when: {torque: fluctuating, uses: *twisting}
    unless: {uses: [T_m, T_v]}
    text: The variable torque is half the range of the torque, so the variable shear stress is
  - equation: T_m = (T_max + T_min)/2
    when: &by-parts {torque: fluctuating, uses: [T_m, T_v]}
    text: The mean torque is
  - {equation: T_v = (T_max - T_min)/2, when: *by-parts, text: The variable torque is}
  - {equation: T_m = T_max, when: {torque: steady, uses_all: [T_m, T_max]}, text: 'The torque is steady, so its mean is'}
  - {equation: tau_m = 16*T_m/(pi*d^3), when: {uses: [T_m, T_v]}, text: The mean shear stress is}
  - {equation: tau_v = 16*T_v/(pi*d^3), when: {torque: fluctuating, uses: [T_m, T_v]}, text: The variable shear stress is}
  - equation: tau_m = 16*T_max/(pi*d^3)
    when: {torque: steady}
    unless: {uses: [T_m]}
    text: The torque is steady, and gives the mean shear stress
  - equation: tau_v = 0
    when: {torque: steady}
  - equation: S = sigma_e*K_load*K_sur*K_sz*K_rel*K_temp
    marks: 2
    text: Corrected for the conditions of the part, the endurance limit is
  - equation: K_fs = K_f
    when: {given: [K_f, K_t, q]}
    unless: {uses: *bending, given: [sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}
    given_wins: true
    text: The shaft is only twisted, so the factor of its notch is that in torsion,
  - {equation: K_fsm = K_fs, when: {notch: both}, given_wins: true}
  - &means
    equation: sigma_me = sqrt((K_fm*sigma_m)^2 + 3*(K_fsm*tau_m)^2)
    when: {combine: distortion-energy, cycle: fluctuating, uses: *with-mean}
    unless: {uses: *biaxial}
    marks: 2
    text: By the distortion energy theory, the mean stresses together are equal to
  - {<<: *means, when: {combine: distortion-energy, cycle: repeated, uses: *bending}}
  - {<<: *means, when: {combine: distortion-energy, cycle: reversed, axial_load: [own-cycle, steady], uses: *bending}}
  # Where one of the two stresses is missing, books leave out the root of its square.
  - &mean-shear
    equation: sigma_me = sqrt(3)*K_fsm*abs(tau_m)
    when: {combine: distortion-energy}
    unless: &any-normal {uses: [M_max, M_min, M_m, M_v, F_max, F_min, P_max, P_min, P_m, P_v, sigma_max, sigma_min, sigma_m, sigma_v, sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}
    marks: 2
    text: There is no mean normal stress. By the distortion energy theory, the mean shear stress is as severe as a tension of
  - <<: *mean-shear
    when: {combine: distortion-energy, cycle: reversed, axial_load: in-step, uses: *bending}
    unless: {uses: *biaxial}
  - <<: *mean-shear
    when: {combine: distortion-energy, cycle: fluctuating, given: [sigma_v]}
    unless: {uses: [M_max, M_min, M_m, M_v, F_max, F_min, P_max, P_min, P_m, P_v, sigma_max, sigma_min, sigma_m, load_ratio, sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}
  - equation: sigma_ve = sqrt((K_f*sigma_v)^2 + 3*(K_fs*tau_v)^2)
    when: {combine: distortion-energy, torque: fluctuating, uses: *bending}
    unless: {uses: *biaxial}
    marks: 2
    text: The variable stresses together are equal to
  - equation: sigma_ve = K_f*sigma_v
    when: {combine: distortion-energy, torque: steady, uses: *bending}
    unless: {uses: *biaxial}
    marks: 2
    text: Only the normal stress varies, so the equivalent variable stress is
  - equation: sigma_ve = sqrt(3)*K_fs*tau_v
    when: {combine: distortion-energy}
    unless: *any-normal
    marks: 2
    text: The variable shear stress is as severe as a variable tension of
  - equation: sigma_me = sqrt(K_fm^2*(sigma_m^2 - sigma_m*sigma_ym + sigma_ym^2) + 3*(K_fsm*tau_m)^2)
    when: {combine: distortion-energy, uses: *biaxial}
    marks: 2
    text: By the distortion energy theory, the mean stresses together are equal to
  - equation: sigma_ve = sqrt(K_f^2*(sigma_v^2 - sigma_v*sigma_yv + sigma_yv^2) + 3*(K_fs*tau_v)^2)
    when: {combine: distortion-energy, uses: *biaxial}
    marks: 2
    text: The variable stresses rise and fall in step, and together are equal to
  - &goodman
    id: combined
    limit: sigma_ve/S + sigma_me/sigma_u <= 1/FS
    when: {criterion: goodman}
    unless: {combine: [equivalent-stress, torsion-only]}
    marks: 3
    text: By Goodman's line,
    heading: Check for fatigue
    safe: The part is safe against fatigue.
    unsafe: The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.
  - <<: *goodman
    when: {criterion: modified-goodman}
    text: On the modified Goodman diagram, fatigue is governed by Goodman's line,
  - id: combined
    limit: sigma_ve/S + sigma_me/sigma_yt <= 1/FS
    when: {criterion: soderberg}
    unless: {combine: [equivalent-stress, torsion-only]}
    marks: 3
    text: By Soderberg's line,
    heading: Check for fatigue
    safe: The part is safe against fatigue.
    unsafe: The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.
  - id: combined
    limit: FS*sigma_ve/S + (FS*sigma_me/sigma_u)^2 <= 1
    when: {criterion: gerber}
    unless: {combine: [equivalent-stress, torsion-only]}
    marks: 3
    text: By Gerber's parabola,
    heading: Check for fatigue
    safe: The part is safe against fatigue.
    unsafe: The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.
  - id: combined
    limit: sqrt((sigma_ve/S)^2 + (sigma_me/sigma_yt)^2) <= 1/FS
    when: {criterion: asme-elliptic}
    unless: {combine: [equivalent-stress, torsion-only]}
    marks: 3
    text: By the ASME ellipse,
    heading: Check for fatigue
    safe: The part is safe against fatigue.
    unsafe: The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.
  - id: peak
    limit: sigma_me + sigma_ve <= sigma_yt/FS
    when: {criterion: modified-goodman}
    unless: {combine: [equivalent-stress, torsion-only]}
    marks: 2
    text: The part must also not yield at the peak of the cycle,
    heading: Check against yielding
    safe: The part does not yield.
    unsafe: The margin against yielding is too small. Use a larger section or a stronger material.
  - equation: FS_y = sigma_yt/(sigma_me + sigma_ve)
    when: {combine: distortion-energy, uses: [FS_y]}
    text: The part first yields at the peak of the cycle, so the margin is
  - equation: FS_y = tau_y/(K_fsm*(abs(tau_m) + tau_v))
    when: {combine: torsion-only, uses: [FS_y]}
    text: The shaft first yields at the peak of the cycle, so the margin is
  - equation: shear_yield_ratio = 0.5
    unless: {uses: [shear_yield_ratio]}
  - equation: tau_y = shear_yield_ratio*sigma_yt
    unless: {combine: distortion-energy}
    given_wins: true
    text: The yield strength in shear is
  - equation: shear_endurance_ratio = 0.55
    unless: {uses: [shear_endurance_ratio]}
  - equation: tau_e = shear_endurance_ratio*sigma_e
    unless: {combine: distortion-energy}
    given_wins: true
    text: The endurance limit of a specimen in shear is
  - equation: S_s = tau_e*K_sur*K_sz*K_rel*K_temp
    unless: {combine: distortion-energy}
    text: The endurance limit of the part in shear is
  - equation: sigma_es = K_fm*abs(sigma_m) + K_f*sigma_v*sigma_yt/S
    when: {combine: equivalent-stress}
    marks: 2
    text: By Soderberg's line, the steady normal stress that is as severe as the fluctuating one is
  - equation: tau_es = K_fsm*abs(tau_m) + K_fs*tau_v*tau_y/S_s
    when: {combine: equivalent-stress}
    marks: 2
    text: By Soderberg's line, the steady shear stress that is as severe as the fluctuating one is
  - id: combined
    limit: sqrt((sigma_es/2)^2 + tau_es^2) <= tau_y/FS
    when: {combine: equivalent-stress}
    marks: 3
    text: By the maximum shear stress theory,
    heading: Check for fatigue
    safe: The part is safe against fatigue.
    unsafe: The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.
  - id: combined
    limit: K_fs*tau_v <= S_s/FS
    when: {combine: torsion-only}
    marks: 2
    text: A mean stress in torsion hardly lowers the endurance limit. For fatigue, then,
    heading: Check for fatigue
    safe: The shaft is safe against fatigue.
    unsafe: The shaft lacks the factor of safety asked for. Use a larger diameter, a gentler notch or a finer finish.
  - id: peak
    limit: K_fsm*(abs(tau_m) + tau_v) <= tau_y/FS
    when: {combine: torsion-only}
    marks: 2
    text: The shaft must also not yield at the peak of the cycle,
    heading: Check against yielding
    safe: The shaft does not yield.
    unsafe: The margin against yielding is too small. Use a larger diameter or a stronger material.
  - id: elastic
    valid: sqrt((K_fm*(abs(sigma_m) + sigma_v))^2 + 3*(K_fsm*(abs(tau_m) + tau_v))^2) <= 1.001*sigma_yt
    unit: MPa
    unless: {uses: *biaxial}
    text: &yields The stresses together peak at {{ left.value }}, above the yield strength of {{ sigma_yt.value }}. The part yields in its first cycle, whatever its margin against fatigue.
  - id: elastic
    valid: sigma_me + sigma_ve <= 1.001*sigma_yt
    unit: MPa
    when: {uses: *biaxial}
    text: *yields
  - id: soderberg-only
    valid: sigma_es + tau_es <= [0 MPa]
    when: {combine: equivalent-stress, criterion: [gerber, modified-goodman, asme-elliptic]}
    text: &soderberg Equivalent steady stresses are found here by Soderberg's line, and the criterion that is named is not applied. To apply it, the stresses should be combined by distortion energy.
  - id: soderberg-only
    valid: sigma_es + tau_es <= [0 MPa]
    when: {combine: equivalent-stress, criterion: goodman, given: [sigma_u]}
    unless: {given: [endurance_ratio, yield_ratio], finish: [ground, machined, hot-rolled, forged]}
    text: *soderberg
  - id: no-criterion
    valid: tau_m = [0 MPa]
    when: {combine: torsion-only, criterion: [soderberg, gerber, asme-elliptic]}
    text: The mean shear stress of {{ tau_m.value }} is taken here not to lower the endurance limit, so the criterion that is named is not applied. Equivalent steady stresses would apply Soderberg's line.
  - id: torque-alone
    valid: abs(sigma_m) + sigma_v <= [0 MPa]
    unit: MPa
    when: {combine: torsion-only}
    text: The shaft is worked for its torque alone, so a normal stress of up to {{ left.value }} is left out. The two stresses should be combined.
  - id: one-normal-stress
    valid: abs(sigma_ym) + sigma_yv <= [0 MPa]
    unit: MPa
    when: {uses: *biaxial}
    unless: {combine: distortion-energy}
    text: The stress at right angles to the first, of up to {{ left.value }}, is left out. Only the distortion energy theory takes it in.
  - id: steady-torque
    valid: T_min = T_max
    when: {torque: steady}
    text: A torque that runs from {{ T_min.value }} to {{ T_max.value }} is not steady. Its cycle should be taken as fluctuating.
  - id: steady-mean-torque
    valid: T_v <= [0 N*mm]
    when: {torque: steady}
    text: A torque with a variable part of {{ T_v.value }} is not steady. Its cycle should be taken as fluctuating.
  - id: torque-cycle
    valid: abs(tau_m) <= 0.01*tau_v
    when: {cycle: reversed}
    unless: {uses: *bending}
    text: The shear stress has a mean of {{ tau_m.value }}, so it is not completely reversed. Its cycle should be taken as fluctuating.
  - id: torque-cycle
    valid: abs(tau_m) = tau_v
    when: {cycle: repeated}
    unless: {uses: *bending}
    text: A shear stress with a mean of {{ tau_m.value }} and a variable part of {{ tau_v.value }} does not rise from zero. Its cycle should be taken as fluctuating.
  - id: solid-shaft
    valid: Z = pi*d^3/32
    when: {uses: [T_max, T_min, T_m, T_v], given: [Z, w, t]}
    text: The shear stress is worked for a solid round shaft of {{ d.value }}, whose section modulus is {{ right.value }} and not {{ Z.value }}. For another section it should be found apart.
  - id: torsion-counted-once
    valid: K_load >= 0.65
    when: {combine: distortion-energy, uses: *twisting}
    text: A load factor of {{ K_load.value }} is that for torsion, for which the distortion energy theory allows already. It is counted twice here.
  - id: reversed-thrust
    valid: P_max <= [0 N]
    when: {cycle: reversed, torque: steady, axial_load: in-step, given: [M_max, M_v, F_max]}
    unless: {given: [P_min, P_m, P_v]}
    text: The axial load of {{ P_max.value }} is taken to be reversed with the bending. On a turning shaft it is more often steady, and then its least value is the same as its greatest.
  - id: notch-in-torsion
    valid: (K_f - 1)*tau_v + (K_fm - 1)*abs(tau_m) <= [0 MPa]
    when: {given: [K_f, K_t], uses: *bending}
    unless: {given: [K_fs, K_fsm]}
    text: The notch raises the normal stress by a factor of {{ K_f.value }}, but it is taken to have no effect in torsion. A notch has a factor {{ K_fs }} in torsion too.
  - id: compressed-side
    valid: sigma_cpeak <= 1.005*(abs(sigma_m) + sigma_v)
    when: {mean_stress: compressive}
    text: The side of the section that is examined is the one that the mean moment stretches. On the other side the stress reaches {{ sigma_cpeak.value }} in compression, and that side may yield first.
  - id: notch-in-bending
    valid: (K_fs - 1)*sigma_v <= [0 MPa]
    when: {given: [K_fs], uses: *bending}
    unless: {given: [K_f, K_t, S], uses: [d_h]}
    text: The notch raises the shear stress by a factor of {{ K_fs.value }}, but it is taken to have no effect on the normal stress. A notch has a factor {{ K_f }} for that too.
  # Two stresses that keep in proportion come from one load, and peak together whatever their signs.
  - id: opposed-stresses
    valid: if(sigma_m*sigma_ym < [0 MPa^2], abs(sigma_m*sigma_yv + sigma_ym*sigma_v), sigma_v*sigma_yv) >= 0.001*sigma_v*sigma_yv
    when: {combine: distortion-energy, uses: *biaxial}
    text: The tension one way keeps in proportion to the compression the other way, as it does when one load causes both. One stress then falls as the other rises, which is more severe than the case that is worked here.
  # A peak that the normal stress reaches alone is reported under `unbroken`.
  - id: unbroken-in-shear
    valid: if(sigma_m + sigma_v <= 1.001*sigma_u, sqrt((abs(sigma_m) + sigma_v)^2 + 3*(abs(tau_m) + tau_v)^2), [0 MPa]) <= 1.001*sigma_u
    unit: MPa
    when: {uses: *twisting}
    unless: {given: [sigma_yt, yield_ratio], uses: *biaxial}
    text: The stresses together peak at {{ left.value }}, above the ultimate strength of {{ sigma_u.value }}. The part fails in its first cycle, whatever its margin against fatigue.
  # A steel yields in shear at less than twice its endurance limit in shear.
  - id: yield-in-shear
    valid: FS*K_fsm*(abs(tau_m) + tau_v) <= 2.01*tau_e
    unit: MPa
    when: {combine: torsion-only}
    unless: {given: [tau_y, sigma_yt, yield_ratio]}
    text: With the factor of safety, the shear stress peaks at {{ left.value }}, at which a steel of this endurance limit may yield. The yield strength is needed to check that.
  - id: shear-yield-strength
    exists: tau_y <= sigma_yt
    when: {given: [tau_y]}
    text: The yield strength in shear, {{ tau_y.value }}, is above that in tension, {{ sigma_yt.value }}, which is true of no ductile metal.
  - id: shear-endurance-limit
    exists: tau_e <= sigma_e
    when: {given: [tau_e]}
    text: The endurance limit in shear, {{ tau_e.value }}, is above that in bending, {{ sigma_e.value }}, which is true of no ductile metal.
  - remark: The load factor of {{ K_load.value }} is applied here to the variable shear stress as well as to the normal stress, which errs on the safe side.
    if: (1 - K_load)*tau_v*sigma_v > [0 MPa^2]
    when: {combine: distortion-energy, given: [K_load]}

symmetries:
  - {change: {T_max: -T_min, T_min: -T_max}, keeps: [d, FS], when: {torque: fluctuating, uses_all: [T_max, T_min]}}
  - {change: {T_max: -T_max}, keeps: [d, FS], when: {torque: steady}, unless: {uses: [T_min]}}
  - {change: {T_m: -T_m}, keeps: [d, FS], when: {given: [T_m]}, unless: {uses: [T_max, T_min]}}
  - {change: {tau_m: -tau_m}, keeps: [FS], when: {given: [tau_m]}}

find: [S, d, FS]

examples:
  - given: {M_max: 400 N*m, M_min: -100 N*m, T_max: 300 N*m, T_min: 100 N*m, sigma_u: 600 MPa, sigma_e: 300 MPa, K_sur: 0.8, K_sz: 0.85, K_f: 1.5, K_fs: 1.3, FS: 2}
    find: [S, d]
  - given: {M_max: 250 N*m, T_max: 400 N*m, d: 35 mm, sigma_yt: 400 MPa, sigma_e: 200 MPa}
    options: {cycle: reversed, torque: steady, criterion: asme-elliptic}
    find: [FS, FS_y]
  - given: {M_max: 440 N*m, M_min: -220 N*m, T_max: 330 N*m, T_min: -110 N*m, sigma_yt: 410 MPa, sigma_e: 275 MPa, K_sur: 0.62, K_sz: 0.85, FS: 2}
    options: {combine: equivalent-stress}
    find: [d]
  - given: {T_max: 1500 N*m, T_min: -500 N*m, d: 50 mm, tau_y: 255 MPa, tau_e: 170 MPa, K_sur: 0.87, K_sz: 0.85}
    options: {combine: equivalent-stress}
    find: [FS]
  - given: {T_max: 600 N*m, T_min: -200 N*m, tau_y: 200 MPa, tau_e: 120 MPa, K_fs: 1.3, FS: 2}
    options: {combine: torsion-only}
    find: [d]
  - given: {sigma_max: 120 MPa, sigma_min: 30 MPa, sigma_ymax: 60 MPa, sigma_ymin: 20 MPa, sigma_e: 250 MPa, sigma_u: 620 MPa}
    find: [FS]
  - given: {M_m: 50 N*m, M_v: 70 N*m, T_m: 35 N*m, T_v: 45 N*m, sigma_u: 700 MPa, S: 210 MPa, K_f: 2.2, K_fs: 1.8, FS: 2}
    options: {notch: both}
    find: [d]
