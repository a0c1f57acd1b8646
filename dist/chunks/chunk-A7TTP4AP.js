var __defProp=Object.defineProperty;function __name(value){return value}var SignInError=class extends Error{static{__defProp(this,"name",{value:"SignInError",configurable:!0})}};function isRefusal(status){
return typeof status=="number"&&status<500&&status!==408&&status!==429}__name(isRefusal,"isRefusal");export{SignInError,isRefusal};
