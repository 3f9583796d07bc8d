package dev.genkan.factor;

import java.util.List;

/** Which factors a user has, over all kinds. */
final class Enrolments {
    private final List<Factor> factors;

    Enrolments(List<Factor> factors) {
        this.factors = factors;
    }

    List<String> methods(String userId) {
        return factors.stream()
                .filter(factor -> factor.isEnrolled(userId))
                .map(Factor::method)
                .toList();
    }

    boolean any(String userId) {
        return !methods(userId).isEmpty();
    }

    boolean spend(String userId, String code) {
        return factors.stream().anyMatch(factor -> factor.spend(userId, code));
    }

    void removeAll(String userId) {
        factors.forEach(factor -> factor.removeAll(userId));
    }
}
