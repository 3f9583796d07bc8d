package org.example.supabase;

import static java.util.Objects.requireNonNull;

import dev.genkan.account.Login;
import dev.genkan.guard.Public;
import dev.genkan.identity.SessionCache;
import dev.genkan.problem.Refusal;
import dev.genkan.session.SignInCondition;
import dev.genkan.signin.SecondStep;
import dev.genkan.signin.SignIns;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.example.host.Events;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The usual host, with a second step that tests enrol users in and finish themselves. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({Events.class, SupabaseHost.Step.class})
public class SupabaseHost {
    /** Holds back whoever has this word in their address. */
    @Bean
    SignInCondition waiting() {
        return login -> Optional.of(Refusal.of(HttpStatus.FORBIDDEN, "WAITING"))
                .filter(unused -> String.valueOf(login.account().email()).contains("waiting"));
    }

    @RestController
    public static class Step implements SecondStep {
        private final Set<String> enrolled = ConcurrentHashMap.newKeySet();
        private final Map<String, Runnable> held = new ConcurrentHashMap<>();
        private final SignIns signIns;
        private final SessionCache cache;

        Step(SignIns signIns, SessionCache cache) {
            this.signIns = signIns;
            this.cache = cache;
        }

        public void enrol(String userId) {
            enrolled.add(userId);
            cache.invalidateUser(userId);
        }

        @Override
        public boolean isEnrolled(String userId) {
            return enrolled.contains(userId);
        }

        @Override
        public void holdIfEnrolled(Login login, String provider, boolean remembered, String callbackUrl) {
            if (isEnrolled(login.account().id())) {
                held.put(login.account().id(), () -> signIns.admitVerified(login, provider, remembered));
                throw Refusal.of(HttpStatus.UNAUTHORIZED, "HELD").leadingTo("/step");
            }
        }

        @PostMapping("/api/step/{userId}")
        @Public
        void finish(@PathVariable String userId) {
            requireNonNull(held.remove(userId)).run();
        }
    }
}
