# Names of a rule pack's values, by their path in the pack, and of their units.
rule.protection.digitalOnDigital.coChannel: Co-channel protection ratio, digital on digital
rule.protection.digitalOnDigital.adjacent: Adjacent protection ratio, digital on digital
rule.protection.analogOnDigital.coChannel: Co-channel protection ratio, analog on digital
rule.protection.analogOnDigital.adjacent: Adjacent protection ratio, analog on digital
rule.protection.digitalOnAnalog.coChannel: Co-channel protection ratio, digital on analog
rule.protection.digitalOnAnalog.adjacent: Adjacent protection ratio, digital on analog
rule.bands.protectedField: Field of the protected contour
rule.bands.protectedTime: Time of the protected contour
rule.bands.serviceFields: Service contours
rule.classes.erp: Greatest ERP
rule.classes.distance: Greatest distance
rule.hnmt.from: Start of the mean terrain
rule.hnmt.to: End of the mean terrain
rule.hnmt.radials: Radials, station known by class
rule.hnmt.least: Least HNMT for reading the curves
rule.hnmt.reference: Reference HNMT of the classes
rule.hnmt.assumedAntennaHeight: Antenna height, when not given
rule.contours.radials: Radials, station with its own ERP
rule.contours.interferingTime: Time of the interfering contours
rule.contours.clearanceAngleCorrection: Clearance-angle correction
rule.contours.greatestHnmt: Greatest HNMT in the search for neighbours
rule.points.step: Angle between the points' radials
rule.points.urbanPoints: Number of urban points
rule.points.urbanRadius: Distance from station to urban points
rule.pointToPoint.model: Point-to-point method
rule.pointToPoint.receiverHeight: Height of the receiving antenna
rule.pointToPoint.kFactor: Effective Earth radius factor k
rule.pointToPoint.profileStep: Profile step
rule.pointToPoint.mostObstacles: Most obstacles counted
rule.pointToPoint.hnmtCorrection: Table of corrections for HNMT
rule.hnmt.idealAntennaHeight: Least height of the ideal antenna
rule.contours.shortPathHeight: Short-path height under 15 km
rule.contours.lowHeights: P.1546 for an HNMT under 10 m
rule.contours.stopAtLargestClass: Protection stops at the largest class
rule.points.wholeContour: Points all round the protected contour
rule.classification.largeWater: Least area of large water
rule.classification.secondaryClass: Largest class of a secondary station
rule.classification.exceptionalHnmt: Least HNMT of an exceptional case
rule.coLocation.distance: Distance of co-location
rule.coLocation.requiredInMunicipality: Co-location required within a municipality
rule.alterations.keepExisting: Existing interference may stay
rule.alterations.planThreshold: Change of a radial that alters the plan
rule.stationSets.withinClassDistance: Complementary stations within the class distance
rule.stationSets.withinGuardInterval: Station set within the guard interval
rule.stationSets.reserveInsideMain: Reserve contour inside the main one
rule.waivers.outsideUrbanAreas: Flag failures outside urban areas
rule.waivers.sameProgramme: Flag failures where the programme also arrives
rule.waivers.directivityFrom: Receiving antenna, start of rejection
rule.waivers.directivityTo: Receiving antenna, full rejection
rule.waivers.directivity: Receiving antenna, directivity in UHF
rule.coverage.share: Share of the urban area or residents to cover
scope.class: class {{ class }}
scope.channels: channels {{ channels }}
value.empty: Empty
unit.dBuV/m: dBµV/m
unit.percent: "%"
unit.deg: degrees
unit.km2: km²
