format: 1
title: Set the locational onshore security factor to 1.0
status: rejected
source: General knowledge of the proposal

replace:
  security_factor: {evidence: assumed, value: 1.0}
