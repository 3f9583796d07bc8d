package org.example.shop;

import dev.genkan.account.Accounts;
import dev.genkan.guard.Public;
import dev.genkan.identity.CurrentUser;
import java.security.Principal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class ShopRoutes {
    private final JdbcClient jdbc;
    private final Accounts accounts;

    ShopRoutes(JdbcClient jdbc, Accounts accounts) {
        this.jdbc = jdbc;
        this.accounts = accounts;
    }

    @GetMapping("/orders")
    String orders(CurrentUser user, Model model) {
        model.addAttribute("name", user.username());
        model.addAttribute(
                "items",
                jdbc.sql("SELECT item FROM shop_order WHERE customer = ?")
                        .param(user.id())
                        .query(String.class)
                        .list());
        return "orders";
    }

    @PostMapping("/orders")
    String order(CurrentUser user, @RequestParam String item) {
        jdbc.sql("INSERT INTO shop_order VALUES (?, ?)").params(user.id(), item).update();
        return "redirect:/orders";
    }

    @PostMapping("/members")
    @Transactional
    void joinAndFail(@RequestParam String name) {
        accounts.create(name, null, null);
        throw new IllegalStateException("The club is full");
    }

    @GetMapping("/stock")
    @Public
    void failForGuests() {
        throw new IllegalStateException("Nothing is in stock");
    }

    @RequestMapping({"/partner/name", "/staff/name"})
    @ResponseBody
    String name(Principal principal) {
        return principal.getName();
    }

    @GetMapping("/staff/hours")
    @ResponseBody
    String hours() {
        return "9 to 5";
    }
}
