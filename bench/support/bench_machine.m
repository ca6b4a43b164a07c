function machine = bench_machine()
    % BENCH_MACHINE  The limits of this machine, measured once in each run.
    %   Fields: threads; dgemm and dgemm_one_thread, in floating-point operations a second;
    %   exp_one_thread, in exponentials a second.
    persistent measured
    if isempty(measured)
        n = 1500;
        A = reshape(sin(1:n^2), n, n);
        B = A';
        product = @() numel(A * B);
        measured.threads = nproc();
        all_threads = bench_process(product, 'repeats', 9);
        one_thread = bench_process(product, 'repeats', 9, 'threads', 1);
        measured.dgemm = 2 * n^3 / all_threads.seconds;
        measured.dgemm_one_thread = 2 * n^3 / one_thread.seconds;
        measured.exp_one_thread = median(bench_program('exp_rate'));
    end
    machine = measured;
end
