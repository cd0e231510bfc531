# Takes every template down its branches with few problems. It uses only the keys of format 1, as the released templates do.
institution: Hill College
address: Ooty
department: Department of Mechanical Engineering
programme: B.E.
semester: V
year: III
code: ME 503
title: Machine Elements
authors: [A. Rao, B. Das]
logo: problems/crest.svg
book: {title: Lecture notes, sets: [springs, past]}
publish: {pdf: false}
