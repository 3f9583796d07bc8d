package dev.genkan.failure;

import dev.genkan.problem.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Predicate;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.filter.OncePerRequestFilter;

/** Answers what Genkan's filters throw, which no controller advice can see. */
final class FailureFilter extends OncePerRequestFilter {
    private final Failures failures;
    private final Refusals refusals;
    private final Predicate<HttpServletRequest> ours;

    FailureFilter(Failures failures, Refusals refusals, Predicate<HttpServletRequest> ours) {
        this.failures = failures;
        this.refusals = refusals;
        this.ours = ours;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (RuntimeException failure) {
            // Spring's filter for PUT forms throws the second on any path, and nobody else would make it a 400.
            boolean clientsFault = failure instanceof Refusal || failure instanceof HttpMessageNotReadableException;
            if (response.isCommitted() || !(clientsFault || ours.test(request))) {
                throw failure;
            }
            response.setHeader("X-Content-Type-Options", "nosniff");
            refusals.send(failures.explain(failure), request, response);
        }
    }
}
