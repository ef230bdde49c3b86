-- The mixes of the references, which have no cars: the power that each technology can deliver, and its yearly output.
DECLARE OR REPLACE VARIABLE shown_country STRING = 'DE';

SELECT variant, setting, scenario_id, 'capacity' AS mix, technology, unit, value
FROM capacities
WHERE strategy = 'none' AND country = shown_country AND kind = 'out'
UNION ALL
SELECT variant, setting, scenario_id, 'generation', technology, 'TWh a year', gwh / 1000
FROM energy
WHERE strategy = 'none' AND country = shown_country AND quantity = 'out'
ORDER BY variant, mix, setting, technology;
