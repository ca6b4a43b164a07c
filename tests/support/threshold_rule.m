function policy = threshold_rule(thresholds)
    % For the bundled buildings: heat each room whose reading is under its threshold (a column,
    % or a scalar for all). Heater i is bit i of the action less 1.
    policy = @(y) 1 + 2.^(0:size(y, 1) - 1) * (y < thresholds);
end
