package org.example;

import dev.genkan.guard.Public;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.View;

@SpringBootApplication
@RestController
public class Example {
    public static void main(String[] args) {
        SpringApplication.run(Example.class, args);
    }

    @GetMapping("/")
    @Public
    View welcome(Page page) {
        return page.tell("Welcome", "Everybody can read this. The page at /members needs sign-in.");
    }

    @GetMapping("/members")
    View members(Page page, CurrentUser user) {
        return page.tell("Members", "Hello, " + user.username() + ". Your plan is " + user.plan() + ".");
    }

    @GetMapping("/api/report")
    @RequireAdmin
    Map<String, String> report(CurrentUser admin) {
        return Map.of("preparedFor", admin.username());
    }
}
