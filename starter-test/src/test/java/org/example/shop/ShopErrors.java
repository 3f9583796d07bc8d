package org.example.shop;

import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

@ControllerAdvice
class ShopErrors {
    @ExceptionHandler
    ResponseEntity<String> apologise(RuntimeException failure) {
        return ResponseEntity.status(409).body("Sorry: " + failure.getMessage());
    }
}
