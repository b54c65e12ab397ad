# Titles, sheet names, headings and labels of the tables that the PDF and the workbook share.
table.summary: Resumo do estudo
table.station: Dados da estação proposta
table.transmitter: Sistema de transmissão
table.classification: Enquadramento na classe
table.rules: Valores normativos utilizados
table.radials: HNMT, ERP e distâncias por radial
table.contours: Contornos da estação proposta
table.neighbours: Dados das estações vizinhas
table.tests: Proteção nos dois sentidos
table.points: Campo interferente e margem em cada ponto
table.paths: Geometria e parcelas da atenuação de cada percurso
table.obstacles: Obstáculos de cada percurso
table.cases: Casos da atenuação adicional
table.files: Arquivos de entrada
table.terrain: Arquivos de relevo
table.doubtful: Linhas do plano não lidas que podem ser estações vizinhas
table.checks: Requisitos além da proteção
table.antenna: Sistema radiante
table.limits: Limitações de ERP por azimute
table.members: Estações complementares e reserva
table.alteration: Contorno protegido antes e depois da alteração
table.before: Estação do plano que se altera
table.erpRatios: Relação entre as ERPs de estações colocalizadas
table.coverage: Cobertura urbana do município
table.harms: Interferência na área, par a par
table.classes: Área e moradores dentro de cada contorno protegido
table.municipalities: Área e moradores por município
table.ceilings: ERP máxima por azimute sem causar interferência

sheet.summary: Resumo
sheet.station: Estação
sheet.rules: Regras
sheet.radials: Radiais
sheet.contours: Contornos
sheet.neighbours: Vizinhas
sheet.tests: Proteção
sheet.points: Pontos
sheet.paths: Percursos
sheet.obstacles: Obstáculos
sheet.files: Fontes
sheet.terrain: Relevo
sheet.doubtful: Linhas não lidas
sheet.checks: Requisitos
sheet.antenna: Antena
sheet.limits: Limitações
sheet.members: Conjunto
sheet.alteration: Alteração
sheet.erpRatios: Colocalizadas
sheet.coverage: Cobertura urbana
sheet.harms: Área por par
sheet.classes: Área por estação
sheet.municipalities: Área por município
sheet.ceilings: Redução de ERP

group.caused: Causada
group.received: Recebida
group.otherContours: Demais contornos
group.wantedPath: Percurso desejado
group.second: Pela P.1812
group.area: Área (km²)
group.residents: Moradores

column.addedLoss: Atenuação adicional
column.alpha: α
column.alphaHeld: α limitado
column.antennaHeight: HCI
column.azimuth: Azimute
column.case: Caso
column.cause: Motivo
column.cell: Resolução
column.channel: Canal
column.character: Caráter
column.citation: Fonte
column.class: Classe
column.clearance: Menor folga / R
column.condition: Condição
column.contour: Contorno
column.curve: Curva
column.direction: Interferência
column.distance: Distância
column.entity: Entidade
column.erp: ERP
column.field: Campo interf.
column.file: Arquivo
column.freeSpace: Espaço livre
column.frequency: Frequência
column.fresnel: Raio de Fresnel R
column.ground: Cota da base
column.heightAboveRay: Altura sobre o raio H
column.heightAssumed: HCI adotada
column.hnmt: HNMT
column.id: Identificador
column.interferingKm: Cont. interf.
column.item: Item
column.kind: Tipo
column.latitude: Latitude
column.level: Campo
column.limit: Limite
column.longest: Maior distância
column.longitude: Longitude
column.loss: Perda
column.lossRule: Atenuação adicional Am (dB)
column.margin: Margem
column.meanFresnel: R médio
column.model: Método
column.municipality: Município
column.number: Nº
column.obstacle: Obstáculo
column.outcome: Resultado
column.overlap: Sobrep.
column.parameter: Parâmetro
column.plane: Plano equivalente
column.planeReceiver: h₂ sobre o plano
column.planeTransmitter: h₁ sobre o plano
column.point: Ponto
column.protected: Contorno protegido
column.protectedKm: Cont. prot.
column.ratio: Relação de proteção
column.rayFrom: Início do raio
column.rayTo: Fim do raio
column.readerMessage: Mensagem da leitura (em inglês)
column.receiverHeight: Antena receptora
column.relation: Relação entre os canais
column.role: Conteúdo
column.roughness: Rugosidade Δh
column.row: Linha
column.ruleKey: Chave no pacote
column.service: Serviço
column.sha256: SHA-256
column.shortest: Menor distância
column.signal: Sinal
column.station: Estação (canal)
column.status: Situação
column.technology: Tecnologia
column.topRadius: Raio do topo r
column.transmitterHeight: Antena transmissora
column.uf: UF
column.unit: Unidade
column.unjudged: Pendência
column.value: Valor
column.voids: Lacunas
column.wanted: Campo desejado
column.worstMargin: Pior margem
column.check: Requisito
column.detail: Constatação
column.fromAzimuth: Do azimute
column.toAzimuth: Ao azimute
column.member: Estação do conjunto
column.delay: Atraso
column.before: Antes
column.after: Depois
column.wantedErp: ERP desejada
column.interferingErp: ERP interferente
column.existingExcess: Excesso existente
column.waivers: "Dispensa?"
column.censusArea: Setor censitário
column.category: Categoria
column.country: País
column.planStatus: Situação no plano
column.pending: Em análise
column.Covered: Coberto
column.InterferenceLimited: Interferido
column.EchoLimited: Eco
column.BelowThreshold: Abaixo do limiar
column.NoData: Sem dados
column.urban: Urbano, total
column.inside: Dentro do contorno
column.covered: Coberto
column.ofAll: Parcela do total
column.ofInside: Parcela do inserido
column.ruleMargin: Pior margem pela norma
column.harmedArea: Área interferida
column.harmedResidents: Moradores interferidos
column.harmedShare: Parcela interferida
column.protectedArea: Área protegida de
column.censusShare: Com censo
column.municipalityCode: Código IBGE
column.disputed: Do outro lado do limite
column.waiverGrounds: Motivos de dispensa
column.allowedErp: ERP admitida
column.reduction: Redução
column.setBy: Imposta por

fact.study: Estudo
fact.verdict: Parecer
fact.worstMargin: Pior margem
fact.worstCausedMargin: Pior margem causada
fact.formulas: Fórmulas
fact.reason: Fundamento
fact.warning: Alerta
fact.assumption: Premissa
fact.rules: Base normativa
fact.rulesNote: Nota sobre a base normativa
fact.planStations: Estações lidas do plano
fact.planRowsSkipped: Linhas do plano não aproveitadas
fact.reach: Alcance da busca de vizinhas
fact.product: Programa
fact.engineer: Responsável técnico
fact.crea: Registro no CREA
fact.art: Número da ART
fact.municipality: Município
fact.uf: UF
fact.entity: Entidade
fact.service: Serviço
fact.technology: Tecnologia
fact.character: Caráter
fact.channel: Canal
fact.frequency: Frequência central
fact.latitude: Latitude
fact.longitude: Longitude
fact.coordinates: Coordenadas (SIRGAS 2000)
fact.ground: Cota da base da torre
fact.antennaHeight: Altura do centro de irradiação, HCI
fact.antennaHeightAssumed: Altura do centro de irradiação, HCI, adotada
fact.erp: ERP máxima
fact.power: Potência do transmissor
fact.gain: Ganho da antena
fact.lineLength: Comprimento da linha
fact.lineAttenuation: Atenuação da linha
fact.otherLosses: Perdas acessórias
fact.totalLoss: Perdas totais
fact.class: Classe
fact.longest: Maior distância ao contorno protegido
fact.longestAzimuth: Azimute dessa radial
fact.classLimit: Distância limite da classe
fact.classErp: ERP da classe na HNMT de referência
fact.pattern: Diagrama
fact.antennaAzimuth: Azimute do zero do diagrama
fact.electricalTilt: Inclinação elétrica, para baixo
fact.mechanicalTilt: Inclinação mecânica, para baixo
fact.polarisation: Polarização
fact.horizontalErp: ERP máxima, polarização horizontal
fact.verticalErp: ERP máxima, polarização vertical
workbook.formulas: Campos, limites e margens são fórmulas e acompanham qualquer edição. O parecer, o resultado de cada vizinha e a atenuação adicional dos pontos são os do estudo e não são recalculados.
station.byClass: Definida pela classe, radial a radial
