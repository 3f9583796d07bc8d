package dev.genkan.failure;

import dev.genkan.guard.Public;
import dev.genkan.route.StarterRoutes;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.web.bind.annotation.RequestMapping;

/** Stands in for Spring Boot's error page when Genkan handles errors everywhere. */
@Public
@StarterRoutes
final class ErrorRoutes implements ErrorController {

    @RequestMapping("/error")
    @SuppressWarnings("DoNotCallSuggester") // Spring calls it, and the resolver answers what it throws.
    void error(HttpServletRequest request) {
        throw Failures.ofStatus(
                request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status ? status : 404);
    }
}
