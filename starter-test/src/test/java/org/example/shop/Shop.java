package org.example.shop;

import dev.genkan.security.GenkanSecurity;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** An application that had a database, migrations, pages, error handling and security before it had the starter. */
@SpringBootApplication(proxyBeanMethods = false)
class Shop {
    @Bean
    DataSource shopDatabase(@Value("${shop.database}") String url) {
        return DataSourceBuilder.create().url(url).build();
    }

    @Bean
    SecurityFilterChain partners(HttpSecurity http) {
        return http.securityMatcher("/partner/**")
                .authorizeHttpRequests(requests -> requests.anyRequest().hasRole("PARTNER"))
                .httpBasic(Customizer.withDefaults())
                .csrf(csrf -> csrf.disable())
                .build();
    }

    @Bean
    SecurityFilterChain staff(HttpSecurity http, GenkanSecurity genkan) {
        return genkan.applyTo(http)
                .securityMatcher("/staff/**")
                .authorizeHttpRequests(requests -> requests.requestMatchers("/staff/hours")
                        .permitAll()
                        .anyRequest()
                        .hasRole("ADMIN"))
                .build();
    }
}
