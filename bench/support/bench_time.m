function [seconds, result] = bench_time(work, repeats)
    % BENCH_TIME  The median wall-clock seconds of result = work(), after one call to warm up.
    %   Without `repeats` it takes as many as fit into two seconds, from 3 to 101. With
    %   repeats = 1, for long work, the first call is the one that is timed.
    started = tic();
    result = work();
    seconds = toc(started);
    if nargin < 2 || isempty(repeats)
        repeats = min(101, max(3, floor(2 / seconds)));
    end
    if repeats > 1
        times = zeros(1, repeats);
        for k = 1:repeats
            started = tic();
            result = work();
            times(k) = toc(started);
        end
        seconds = median(times);
    end
end
