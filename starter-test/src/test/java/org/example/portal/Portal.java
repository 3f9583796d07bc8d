package org.example.portal;

import dev.genkan.route.StarterRoutes;
import dev.genkan.security.GenkanSecurity;
import java.util.Map;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

/** An application that replaces parts of the starter, and whose one chain takes every request. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Controller
@Import(Portal.RouteWithVariable.class)
class Portal {
    @Bean
    SecurityFilterChain everything(HttpSecurity http, GenkanSecurity genkan) {
        return genkan.applyTo(http)
                .authorizeHttpRequests(requests -> requests.requestMatchers("/auth/signin", "/api/health")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .build();
    }

    @GetMapping("/auth/signin")
    String entrance() {
        return "entrance";
    }

    @GetMapping("/api/health")
    @ResponseBody
    Map<String, String> health() {
        return Map.of("portal", "well");
    }

    @GetMapping("/api/things/{name}")
    @ResponseBody
    String thing(@PathVariable String name) {
        return "our " + name;
    }

    /** Stands for any route of the starter that has a variable in its path. */
    @StarterRoutes
    static class RouteWithVariable {
        @GetMapping("/api/things/{id}")
        @ResponseBody
        String thing(@PathVariable String id) {
            return "the starter's " + id;
        }
    }
}
