function assert_frequency(observed, exact, runs)
    % Require that frequencies out of `runs` lie within 4.5 standard errors of exact probabilities.
    assert(observed, exact, 4.5 * sqrt(exact .* (1 - exact) / runs));
end
