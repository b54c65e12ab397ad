# Names of a rule pack's values, by their path in the pack, and of their units.
rule.protection.digitalOnDigital.coChannel: Relação de proteção cocanal, digital sobre digital
rule.protection.digitalOnDigital.adjacent: Relação de proteção adjacente, digital sobre digital
rule.protection.analogOnDigital.coChannel: Relação de proteção cocanal, analógico sobre digital
rule.protection.analogOnDigital.adjacent: Relação de proteção adjacente, analógico sobre digital
rule.protection.digitalOnAnalog.coChannel: Relação de proteção cocanal, digital sobre analógico
rule.protection.digitalOnAnalog.adjacent: Relação de proteção adjacente, digital sobre analógico
rule.bands.protectedField: Campo do contorno protegido
rule.bands.protectedTime: Tempo do contorno protegido
rule.bands.serviceFields: Contornos de serviço
rule.classes.erp: ERP máxima
rule.classes.distance: Distância máxima
rule.hnmt.from: Início do trecho do nível médio do terreno
rule.hnmt.to: Fim do trecho do nível médio do terreno
rule.hnmt.radials: Radiais, estação dada pela classe
rule.hnmt.least: HNMT mínima para leitura das curvas
rule.hnmt.reference: HNMT de referência das classes
rule.hnmt.assumedAntennaHeight: Altura de antena, quando não informada
rule.contours.radials: Radiais, estação com ERP própria
rule.contours.interferingTime: Tempo dos contornos interferentes
rule.contours.clearanceAngleCorrection: Correção pelo ângulo de desobstrução
rule.contours.greatestHnmt: HNMT máxima na busca de vizinhas
rule.points.step: Ângulo entre as radiais dos pontos
rule.points.urbanPoints: Número de pontos urbanos
rule.points.urbanRadius: Distância dos pontos urbanos à estação
rule.pointToPoint.model: Método ponto a ponto
rule.pointToPoint.receiverHeight: Altura da antena receptora
rule.pointToPoint.kFactor: Fator k do raio equivalente da Terra
rule.pointToPoint.profileStep: Passo do perfil
rule.pointToPoint.mostObstacles: Número máximo de obstáculos
rule.pointToPoint.hnmtCorrection: Tabela de correção em função da HNMT
rule.hnmt.idealAntennaHeight: Altura mínima da antena ideal
rule.contours.shortPathHeight: Altura de percurso curto abaixo de 15 km
rule.contours.lowHeights: P.1546 para HNMT abaixo de 10 m
rule.contours.stopAtLargestClass: Proteção limitada à maior classe
rule.points.wholeContour: Pontos em todo o contorno protegido
rule.classification.largeWater: Área mínima de grande corpo d’água
rule.classification.secondaryClass: Maior classe de estação secundária
rule.classification.exceptionalHnmt: HNMT mínima de caso excepcional
rule.coLocation.distance: Distância de colocalização
rule.coLocation.requiredInMunicipality: Colocalização obrigatória no município
rule.alterations.keepExisting: Interferência existente pode permanecer
rule.alterations.planThreshold: Variação de radial que altera o plano
rule.stationSets.withinClassDistance: Complementares dentro da distância da classe
rule.stationSets.withinGuardInterval: Conjunto dentro do intervalo de guarda
rule.stationSets.reserveInsideMain: Contorno da reserva dentro do principal
rule.waivers.outsideUrbanAreas: Sinalizar falhas fora de áreas urbanas
rule.waivers.sameProgramme: Sinalizar falhas onde há a mesma programação
rule.waivers.directivityFrom: Antena receptora, início da rejeição
rule.waivers.directivityTo: Antena receptora, rejeição plena
rule.waivers.directivity: Antena receptora, diretividade em UHF
rule.coverage.share: Parcela da área ou da população urbana a cobrir
scope.class: classe {{ class }}
scope.channels: canais {{ channels }}
value.empty: Vazia
unit.dBuV/m: dBµV/m
unit.percent: "%"
unit.deg: graus
unit.km2: km²
